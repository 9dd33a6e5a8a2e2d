<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>skyroute</groupId>
    <artifactId>skyroute-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>skyroute-tools</artifactId>
  <description>The skyroute command</description>

  <dependencies>
    <dependency>
      <groupId>skyroute</groupId>
      <artifactId>skyroute-server</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>skyroute</groupId>
      <artifactId>skyroute-client</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
  </dependencies>
</project>
