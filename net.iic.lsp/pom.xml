<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
    <modelVersion>4.0.0</modelVersion>
    <parent>
        <groupId>net.iic</groupId>
        <artifactId>net.iic.parent</artifactId>
        <version>0.1.0-SNAPSHOT</version>
    </parent>
    <artifactId>net.iic.lsp</artifactId>
    <name>IIC Language Server</name>
    <description>Serves the .pn language and its verdicts to any editor</description>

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
            <!-- The version that Xtext's ide bundle brings along, so that the command line holds only one. -->
            <groupId>org.eclipse.lsp4j</groupId>
            <artifactId>org.eclipse.lsp4j</artifactId>
            <version>0.24.0</version>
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
</project>
