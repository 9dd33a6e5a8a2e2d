<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>skyroute</groupId>
    <artifactId>skyroute-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>skyroute-engine</artifactId>
  <description>Index construction and queries, for embedding</description>

  <dependencies>
    <dependency>
      <groupId>skyroute</groupId>
      <artifactId>skyroute-index-format</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>net.openhft</groupId>
      <artifactId>chronicle-map</artifactId>
      <version>2026.1</version>
      <exclusions>
        <!-- It would report usage over the network. -->
        <exclusion>
          <groupId>net.openhft</groupId>
          <artifactId>chronicle-analytics</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.locationtech.jts</groupId>
      <artifactId>jts-core</artifactId>
      <version>1.20.0</version>
    </dependency>
    <!-- For madvise, which JDK 17 lacks. Chronicle Map brings the same version. -->
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna</artifactId>
      <version>5.5.0</version>
    </dependency>
  </dependencies>
</project>
