<configuration>
  <appender name="console" class="ch.qos.logback.core.ConsoleAppender">
    <encoder><pattern>%d{HH:mm:ss} %-5level [%thread] %logger{20}: %msg%n%ex{12}</pattern></encoder>
  </appender>
  <logger name="kafka" level="ERROR"/>
  <logger name="org.apache.kafka" level="ERROR"/>
  <logger name="org.springdoc" level="ERROR"/>
  <logger name="org.flywaydb" level="ERROR"/>
  <logger name="org.axonframework.modelling.command.AbstractRepository" level="ERROR"/>
  <root level="WARN"><appender-ref ref="console"/></root>
</configuration>
