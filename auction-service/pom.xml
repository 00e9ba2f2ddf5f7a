<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>stromvkg</groupId>
    <artifactId>stromvkg</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>auction-service</artifactId>
  <description>Rounds, sealed bids, clearing and the register of obligations</description>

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
    <dependency>
      <groupId>org.apache.pdfbox</groupId>
      <artifactId>pdfbox</artifactId>
      <version>3.0.8</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.bouncycastle</groupId>
      <artifactId>bcprov-jdk18on</artifactId>
      <version>1.87</version>
    </dependency>
  </dependencies>
</project>
