<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/maven-v4_0_0.xsd">
  <parent>
    <artifactId>net.iic.parent</artifactId>
    <groupId>net.iic</groupId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <modelVersion>4.0.0</modelVersion>
  <artifactId>net.iic.cli</artifactId>
  <name>IIC Command Line</name>
  <description>The iic command</description>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <version>3.6.0</version>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
          </execution>
        </executions>
        <configuration>
          <outputFile>${project.build.directory}/iic.jar</outputFile>
          <artifactSet>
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
            <transformer>
              <manifestEntries>
                <Main-Class>net.iic.cli.Main</Main-Class>
                <Implementation-Version>${project.version}</Implementation-Version>
                <Multi-Release>true</Multi-Release>
              </manifestEntries>
            </transformer>
            <transformer />
            <transformer>
              <projectName>IIC</projectName>
              <addHeader>false</addHeader>
            </transformer>
            <transformer>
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
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <property />
                <property />
                <delete />
                <copy>
                  <fileset />
                  <fileset />
                </copy>
                <fixcrlf />
                <chmod />
                <move />
                <zip>
                  <zipfileset />
                  <zipfileset />
                </zip>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
  <dependencies>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.13.4</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <artifactId>junit-jupiter-api</artifactId>
          <groupId>org.junit.jupiter</groupId>
        </exclusion>
        <exclusion>
          <artifactId>junit-jupiter-params</artifactId>
          <groupId>org.junit.jupiter</groupId>
        </exclusion>
        <exclusion>
          <artifactId>junit-jupiter-engine</artifactId>
          <groupId>org.junit.jupiter</groupId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>
  <properties>
    <shade.transformers>org.apache.maven.plugins.shade.resource</shade.transformers>
  </properties>
</project>
