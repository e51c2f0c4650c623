<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
    <modelVersion>4.0.0</modelVersion>
    <parent>
        <groupId>net.iic</groupId>
        <artifactId>net.iic.parent</artifactId>
        <version>0.1.0-SNAPSHOT</version>
    </parent>
    <artifactId>net.iic.dsl.ui</artifactId>
    <name>IIC Eclipse Integration</name>
    <description>Editor, builder, markers, views and wizards</description>

    <properties>
        <commonmark.version>0.27.1</commonmark.version>
    </properties>

    <dependencies>
        <dependency>
            <groupId>net.iic</groupId>
            <artifactId>net.iic.platform</artifactId>
            <version>${project.version}</version>
            <type>pom</type>
            <scope>provided</scope>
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
            <groupId>org.junit.jupiter</groupId>
            <artifactId>junit-jupiter</artifactId>
            <scope>test</scope>
        </dependency>
    </dependencies>

    <build>
        <resources>
            <resource>
                <directory>src/main/resources</directory>
            </resource>
            <resource>
                <directory>../examples</directory>
                <includes><include>**/*.pn</include></includes>
                <targetPath>examples</targetPath>
            </resource>
        </resources>
        <plugins>
            <plugin>
                <!-- Eclipse Help is made from docs/, so that there is one manual. -->
                <artifactId>maven-antrun-plugin</artifactId>
                <executions>
                    <execution>
                        <id>help-pages</id>
                        <phase>generate-resources</phase>
                        <goals><goal>run</goal></goals>
                        <configuration>
                            <target>
                                <java sourcefile="src/build/HelpPages.java" classpathref="maven.plugin.classpath"
                                        fork="true" failonerror="true">
                                    <jvmarg value="-XX:TieredStopAtLevel=1"/>
                                    <arg file="../docs"/>
                                    <arg file="${project.build.outputDirectory}/help"/>
                                </java>
                            </target>
                        </configuration>
                    </execution>
                </executions>
                <dependencies>
                    <dependency>
                        <groupId>org.commonmark</groupId>
                        <artifactId>commonmark</artifactId>
                        <version>${commonmark.version}</version>
                    </dependency>
                    <dependency>
                        <groupId>org.commonmark</groupId>
                        <artifactId>commonmark-ext-gfm-tables</artifactId>
                        <version>${commonmark.version}</version>
                    </dependency>
                    <dependency>
                        <groupId>org.commonmark</groupId>
                        <artifactId>commonmark-ext-heading-anchor</artifactId>
                        <version>${commonmark.version}</version>
                    </dependency>
                </dependencies>
            </plugin>
        </plugins>
    </build>
</project>
