<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
    <modelVersion>4.0.0</modelVersion>
    <parent>
        <groupId>net.iic</groupId>
        <artifactId>net.iic.parent</artifactId>
        <version>0.1.0-SNAPSHOT</version>
    </parent>
    <artifactId>net.iic.cli</artifactId>
    <name>IIC Command Line</name>
    <description>The iic command</description>

    <properties>
        <shade.transformers>org.apache.maven.plugins.shade.resource</shade.transformers>
    </properties>

    <dependencies>
        <dependency>
            <groupId>net.iic</groupId>
            <artifactId>net.iic.engine</artifactId>
            <version>${project.version}</version>
        </dependency>
        <dependency>
            <groupId>net.iic</groupId>
            <artifactId>net.iic.dsl</artifactId>
            <version>${project.version}</version>
        </dependency>
        <dependency>
            <groupId>net.iic</groupId>
            <artifactId>net.iic.diagram</artifactId>
            <version>${project.version}</version>
        </dependency>
        <dependency>
            <groupId>net.iic</groupId>
            <artifactId>net.iic.lsp</artifactId>
            <version>${project.version}</version>
        </dependency>
        <dependency>
            <groupId>com.google.code.gson</groupId>
            <artifactId>gson</artifactId>
        </dependency>
        <dependency>
            <groupId>org.junit.jupiter</groupId>
            <artifactId>junit-jupiter</artifactId>
            <scope>test</scope>
        </dependency>
    </dependencies>

    <build>
        <plugins>
            <plugin>
                <!-- One unsigned jar: the JVM checks signatures at every start and archives no signed class. -->
                <artifactId>maven-shade-plugin</artifactId>
                <version>3.6.0</version>
                <executions>
                    <execution>
                        <goals><goal>shade</goal></goals>
                    </execution>
                </executions>
                <configuration>
                    <outputFile>${project.build.directory}/iic.jar</outputFile>
                    <createDependencyReducedPom>false</createDependencyReducedPom>
                    <artifactSet>
                        <!-- Annotations for compilers, which nothing reads at run time. -->
                        <excludes>
                            <exclude>com.google.errorprone:*</exclude>
                            <exclude>com.google.guava:listenablefuture</exclude>
                            <exclude>com.google.j2objc:*</exclude>
                            <exclude>org.jspecify:*</exclude>
                        </excludes>
                    </artifactSet>
                    <filters>
                        <filter>
                            <artifact>*:*</artifact>
                            <excludes>
                                <exclude>META-INF/*.MF</exclude>
                                <exclude>META-INF/*.RSA</exclude>
                                <exclude>META-INF/*.SF</exclude>
                                <exclude>META-INF/DEPENDENCIES</exclude>
                                <exclude>META-INF/eclipse.inf</exclude>
                                <exclude>META-INF/LICENSE*</exclude>
                                <exclude>META-INF/maven/**</exclude>
                                <exclude>**/module-info.class</exclude>
                                <exclude>.api_description</exclude>
                                <exclude>.options</exclude>
                                <exclude>about*</exclude>
                                <exclude>modeling32.png</exclude>
                                <exclude>plugin.xml</exclude>
                            </excludes>
                        </filter>
                    </filters>
                    <transformers>
                        <transformer implementation="${shade.transformers}.ManifestResourceTransformer">
                            <manifestEntries>
                                <Main-Class>net.iic.cli.Main</Main-Class>
                                <Implementation-Version>${project.version}</Implementation-Version>
                                <Multi-Release>true</Multi-Release>
                            </manifestEntries>
                        </transformer>
                        <transformer implementation="${shade.transformers}.ServicesResourceTransformer"/>
                        <transformer implementation="${shade.transformers}.ApacheNoticeResourceTransformer">
                            <projectName>IIC</projectName>
                            <addHeader>false</addHeader>
                        </transformer>
                        <!-- Each EMF jar keeps its messages under this name. -->
                        <transformer implementation="${shade.transformers}.AppendingTransformer">
                            <resource>plugin.properties</resource>
                        </transformer>
                    </transformers>
                </configuration>
            </plugin>
            <plugin>
                <artifactId>maven-antrun-plugin</artifactId>
                <executions>
                    <execution>
                        <id>distribution</id>
                        <phase>package</phase>
                        <goals><goal>run</goal></goals>
                        <configuration>
                            <target>
                                <property name="dist" location="${project.build.directory}/iic"/>
                                <property name="top" value="iic-${project.version}"/>
                                <delete dir="${dist}"/>
                                <copy todir="${dist}">
                                    <fileset dir="src/main/dist"/>
                                    <fileset dir=".." includes="LICENSE,*.md,docs/**,examples/**"/>
                                </copy>
                                <fixcrlf srcdir="${dist}/bin" includes="*.bat" eol="crlf"/>
                                <chmod file="${dist}/bin/iic" perm="755"/>
                                <!-- A compressed model among the warm-up ones gets the XZ reader archived too. -->
                                <java jar="${project.build.directory}/iic.jar" dir="${dist}/lib/warm-up" fork="true"
                                      failonerror="true">
                                    <arg line="convert ring.pnml ring.pnml.xz"/>
                                </java>
                                <!-- Last, because ./iic takes this file for the sign of a finished build. -->
                                <move file="${project.build.directory}/iic.jar" todir="${dist}/lib"/>
                                <zip destfile="${project.build.directory}/${top}.zip">
                                    <zipfileset dir="${dist}" prefix="${top}" excludes="bin/iic"/>
                                    <zipfileset dir="${dist}" prefix="${top}" includes="bin/iic" filemode="755"/>
                                </zip>
                            </target>
                        </configuration>
                    </execution>
                </executions>
            </plugin>
        </plugins>
    </build>
</project>
