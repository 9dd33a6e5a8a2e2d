<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>skyroute</groupId>
    <artifactId>skyroute-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>skyroute-client</artifactId>
  <description>The Java client</description>

  <dependencies>
    <dependency>
      <groupId>skyroute</groupId>
      <artifactId>skyroute-proto</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.grpc</groupId>
      <artifactId>grpc-netty</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
