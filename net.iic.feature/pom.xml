<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
    <modelVersion>4.0.0</modelVersion>
    <parent>
        <groupId>net.iic</groupId>
        <artifactId>net.iic.parent</artifactId>
        <version>0.1.0-SNAPSHOT</version>
    </parent>
    <artifactId>net.iic.feature</artifactId>
    <name>IIC Feature</name>
    <description>What users install</description>

    <build>
        <resources>
            <resource>
                <directory>.</directory>
                <includes><include>feature.xml</include></includes>
                <filtering>true</filtering>
            </resource>
            <resource>
                <directory>..</directory>
                <includes>
                    <include>LICENSE</include>
                    <include>THIRD-PARTY.md</include>
                </includes>
            </resource>
        </resources>
    </build>
</project>
