<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>stromvkg</groupId>
    <artifactId>stromvkg</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>settlement-service</artifactId>
  <description>Clawback, yearly statements, penalties, invoices and payments</description>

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
      <!-- The official schema and Schematron rules of EN 16931 and XRechnung. -->
      <groupId>com.helger.phive.rules</groupId>
      <artifactId>phive-rules-xrechnung</artifactId>
      <version>4.2.3</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.glassfish.jaxb</groupId>
      <artifactId>jaxb-runtime</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
