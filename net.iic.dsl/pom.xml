<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
    <modelVersion>4.0.0</modelVersion>
    <parent>
        <groupId>net.iic</groupId>
        <artifactId>net.iic.parent</artifactId>
        <version>0.1.0-SNAPSHOT</version>
    </parent>
    <artifactId>net.iic.dsl</artifactId>
    <name>IIC Language</name>
    <description>The .pn language: grammar, validation, editor services and translation to nets</description>

    <properties>
        <language.dir>${project.basedir}/src/main/java/net/iic/dsl/internal</language.dir>
        <generator.sources>${project.basedir}/src/build/java</generator.sources>
        <xtext.dir>${project.build.directory}/xtext</xtext.dir>
    </properties>

    <dependencies>
        <dependency>
            <groupId>net.iic</groupId>
            <artifactId>net.iic.engine</artifactId>
            <version>${project.version}</version>
        </dependency>
        <dependency>
            <groupId>org.eclipse.xtext</groupId>
            <artifactId>org.eclipse.xtext</artifactId>
            <version>${xtext.version}</version>
        </dependency>
        <dependency>
            <groupId>org.eclipse.xtext</groupId>
            <artifactId>org.eclipse.xtext.ide</artifactId>
            <version>${xtext.version}</version>
        </dependency>
        <dependency>
            <groupId>org.junit.jupiter</groupId>
            <artifactId>junit-jupiter</artifactId>
            <scope>test</scope>
        </dependency>
    </dependencies>

    <build>
        <pluginManagement>
            <plugins>
                <plugin>
                    <artifactId>maven-javadoc-plugin</artifactId>
                    <configuration>
                        <!-- The comments that EMF generates are no valid Javadoc. The grammar documents that model. -->
                        <excludePackageNames>*.internal:*.internal.*:net.iic.dsl.pn:net.iic.dsl.pn.*</excludePackageNames>
                    </configuration>
                </plugin>
            </plugins>
        </pluginManagement>
        <resources>
            <resource>
                <directory>src/main/resources</directory>
            </resource>
            <resource>
                <directory>${xtext.dir}/src-gen</directory>
                <excludes>
                    <exclude>**/*.java</exclude>
                    <exclude>**/*.g</exclude>
                    <exclude>META-INF/**</exclude>
                </excludes>
            </resource>
        </resources>
        <plugins>
            <plugin>
                <artifactId>maven-antrun-plugin</artifactId>
                <executions>
                    <execution>
                        <id>is-grammar-unchanged</id>
                        <phase>initialize</phase>
                        <goals><goal>run</goal></goals>
                        <configuration>
                            <exportAntProperties>true</exportAntProperties>
                            <target>
                                <condition property="grammar.unchanged" else="false">
                                    <uptodate targetfile="${xtext.dir}/generated">
                                        <srcfiles dir="${language.dir}" includes="*.xtext,*.mwe2"/>
                                        <srcfiles dir="${generator.sources}"/>
                                        <srcfiles file="${project.basedir}/../pom.xml"/>
                                    </uptodate>
                                </condition>
                                <delete unless:true="${grammar.unchanged}" xmlns:unless="ant:unless" dir="${xtext.dir}"/>
                            </target>
                        </configuration>
                    </execution>
                    <execution>
                        <id>compile-generator-fragment</id>
                        <phase>generate-sources</phase>
                        <goals><goal>run</goal></goals>
                        <configuration>
                            <skip>${grammar.unchanged}</skip>
                            <target>
                                <mkdir dir="${xtext.dir}/fragment"/>
                                <javac srcdir="${generator.sources}" destdir="${xtext.dir}/fragment"
                                       classpathref="maven.plugin.classpath" release="${maven.compiler.release}"
                                       encoding="UTF-8" includeantruntime="false">
                                    <compilerarg line="-proc:none"/>
                                </javac>
                            </target>
                        </configuration>
                    </execution>
                    <execution>
                        <id>note-grammar-generated</id>
                        <phase>process-sources</phase>
                        <goals><goal>run</goal></goals>
                        <configuration>
                            <target>
                                <touch file="${xtext.dir}/generated" mkdirs="true"/>
                            </target>
                        </configuration>
                    </execution>
                    <execution>
                        <!-- The main compilation takes in generated code, so hand-written code has a pass of its own. -->
                        <id>lint-hand-written-code</id>
                        <phase>process-classes</phase>
                        <goals><goal>run</goal></goals>
                        <configuration>
                            <skip>${skipLint}</skip>
                            <target>
                                <delete dir="${project.build.directory}/lint"/>
                                <mkdir dir="${project.build.directory}/lint"/>
                                <javac srcdir="${project.build.sourceDirectory}" sourcepath=""
                                       destdir="${project.build.directory}/lint" classpathref="maven.compile.classpath"
                                       release="${maven.compiler.release}" encoding="UTF-8" includeantruntime="false">
                                    <compilerarg line="-proc:none -Xlint:all -Werror"/>
                                </javac>
                            </target>
                        </configuration>
                    </execution>
                </executions>
                <dependencies>
                    <dependency>
                        <groupId>org.eclipse.xtext</groupId>
                        <artifactId>org.eclipse.xtext.xtext.generator</artifactId>
                        <version>${xtext.version}</version>
                    </dependency>
                </dependencies>
            </plugin>
            <plugin>
                <groupId>org.codehaus.mojo</groupId>
                <artifactId>exec-maven-plugin</artifactId>
                <executions>
                    <execution>
                        <id>generate-language</id>
                        <phase>generate-sources</phase>
                        <goals><goal>java</goal></goals>
                    </execution>
                </executions>
                <configuration>
                    <skip>${grammar.unchanged}</skip>
                    <mainClass>org.eclipse.emf.mwe2.launch.runtime.Mwe2Launcher</mainClass>
                    <arguments>
                        <argument>/${language.dir}/GeneratePn.mwe2</argument>
                        <argument>-p</argument>
                        <argument>base=${project.basedir}</argument>
                    </arguments>
                    <includePluginDependencies>true</includePluginDependencies>
                    <includeProjectDependencies>false</includeProjectDependencies>
                    <additionalClasspathElements>
                        <element>${project.build.sourceDirectory}</element>
                        <element>${xtext.dir}/fragment</element>
                    </additionalClasspathElements>
                    <cleanupDaemonThreads>false</cleanupDaemonThreads>
                </configuration>
                <dependencies>
                    <dependency>
                        <groupId>org.eclipse.emf</groupId>
                        <artifactId>org.eclipse.emf.mwe2.launch</artifactId>
                        <version>2.23.0</version>
                    </dependency>
                    <dependency>
                        <groupId>org.eclipse.xtext</groupId>
                        <artifactId>org.eclipse.xtext.common.types</artifactId>
                        <version>${xtext.version}</version>
                    </dependency>
                    <dependency>
                        <groupId>org.eclipse.xtext</groupId>
                        <artifactId>org.eclipse.xtext.xtext.generator</artifactId>
                        <version>${xtext.version}</version>
                    </dependency>
                    <dependency>
                        <groupId>org.eclipse.xtext</groupId>
                        <artifactId>org.eclipse.xtext.xbase</artifactId>
                        <version>${xtext.version}</version>
                    </dependency>
                    <!-- Without it, the generator downloads ANTLR from the web. -->
                    <dependency>
                        <groupId>org.eclipse.xtext</groupId>
                        <artifactId>xtext-antlr-generator</artifactId>
                        <version>2.1.1</version>
                    </dependency>
                </dependencies>
            </plugin>
            <plugin>
                <groupId>org.codehaus.mojo</groupId>
                <artifactId>build-helper-maven-plugin</artifactId>
                <executions>
                    <execution>
                        <id>generated-sources</id>
                        <phase>initialize</phase>
                        <goals><goal>add-source</goal></goals>
                        <configuration>
                            <sources><source>${xtext.dir}/src-gen</source></sources>
                        </configuration>
                    </execution>
                </executions>
            </plugin>
            <plugin>
                <groupId>org.eclipse.xtext</groupId>
                <artifactId>xtend-maven-plugin</artifactId>
                <version>${xtext.version}</version>
                <executions>
                    <execution>
                        <goals><goal>compile</goal><goal>testCompile</goal></goals>
                    </execution>
                </executions>
                <configuration>
                    <outputDirectory>${project.build.directory}/xtend-gen</outputDirectory>
                    <testOutputDirectory>${project.build.directory}/xtend-test-gen</testOutputDirectory>
                </configuration>
            </plugin>
            <plugin>
                <artifactId>maven-compiler-plugin</artifactId>
                <executions>
                    <execution>
                        <id>default-compile</id>
                        <configuration>
                            <compilerArgs combine.self="override"/>
                        </configuration>
                    </execution>
                </executions>
            </plugin>
        </plugins>
    </build>
</project>
