package stromvkg.chassis;

import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Configuration;
import stromvkg.chassis.readings.ReadingsInForce;
import stromvkg.formats.json.Json;
import stromvkg.rules.market.Market;
import tools.jackson.databind.json.JsonMapper;

/** Brings in the chassis's components. */
@Configuration(proxyBeanMethods = false)
@ComponentScan
@EnableConfigurationProperties(Settings.class)
class ChassisConfiguration {
    @Bean
    Market market(Settings settings, ReadingsInForce readings) {
        return settings.market().under(readings);
    }

    @Bean
    JsonMapper jsonMapper() {
        return Json.MAPPER;
    }
}
