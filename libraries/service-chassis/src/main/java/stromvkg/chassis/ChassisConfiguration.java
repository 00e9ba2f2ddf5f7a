package stromvkg.chassis;

import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Configuration;
import stromvkg.formats.json.Json;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.market.Market;
import stromvkg.rules.rulebook.Rulebook;
import tools.jackson.databind.json.JsonMapper;

/** Brings in the chassis's components. */
@Configuration(proxyBeanMethods = false)
@ComponentScan
@EnableConfigurationProperties(Settings.class)
class ChassisConfiguration {
    @Bean
    Market market(Settings settings) {
        Rulebook rulebook = Coded.parse(Rulebook.class, settings.rulebook());
        Integer year = settings.firstDeliveryYear();
        return year == null ? Market.statutory(rulebook) : new Market(rulebook, new DeliveryYear(year));
    }

    @Bean
    JsonMapper jsonMapper() {
        return Json.MAPPER;
    }
}
