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
            <groupId>info.picocli</groupId>
            <artifactId>picocli</artifactId>
            <version>4.7.7</version>
        </dependency>
        <dependency>
            <groupId>org.junit.jupiter</groupId>
            <artifactId>junit-jupiter</artifactId>
            <scope>test</scope>
        </dependency>
    </dependencies>
</project>
