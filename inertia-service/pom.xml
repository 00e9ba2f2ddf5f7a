<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>stromvkg</groupId>
    <artifactId>stromvkg</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>inertia-service</artifactId>
  <description>Momentanreserve: offers, monthly files and remuneration</description>

  <dependencies>
    <dependency>
      <groupId>stromvkg</groupId>
      <artifactId>service-chassis</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>stromvkg</groupId>
      <artifactId>service-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
