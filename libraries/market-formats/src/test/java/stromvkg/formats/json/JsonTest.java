package stromvkg.formats.json;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import org.junit.jupiter.api.Test;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.market.Technology;
import stromvkg.rules.rulebook.Rulebook;

class JsonTest {
    record Sample(
            Map<Technology, Money> byClass,
            Map<BidId, ReducedMw> byBid,
            ControlZone zone,
            Span span,
            DeliveryYear year,
            PlantId plant) {
        public boolean isDerived() {
            return true;
        }
    }

    @Test
    void aMarketIsItsRulebookAndItsFirstYear() {
        String json = "{\"rulebook\":\"stromvkg-2026\",\"firstDeliveryYear\":2031}";
        assertThat(Json.write(Market.statutory(Rulebook.DEFAULT))).isEqualTo(json);
        assertThat(Json.read(json, Market.class)).isEqualTo(Market.statutory(Rulebook.DEFAULT));
    }

    @Test
    void ruleTypesAreWrittenAsPlainValuesAndReadBack() {
        Sample sample = new Sample(
                Map.of(Technology.GAS_OTHER, Money.of("1.5")),
                Map.of(new BidId("B 1"), ReducedMw.of("2")),
                ControlZone.FIFTY_HERTZ,
                Span.of(QuarterHour.of("2024-12-12T17:00+01:00"), 1),
                new DeliveryYear(2024),
                new PlantId("P"));

        String json = Json.write(sample);

        assertThat(json).isEqualTo("""
                {"byClass":{"gas-other":1.50},"byBid":{"B 1":2.000},"zone":"50hertz",\
                "span":{"start":"2024-12-12T16:00:00Z","end":"2024-12-12T16:15:00Z"},"year":2024,"plant":"P"}""");
        assertThat(Json.read(json, Sample.class)).isEqualTo(sample);
    }

    @Test
    void aSeriesKeepsItsValues() {
        Series series = Series.constant(Span.ofDay(LocalDate.of(2025, 10, 26)), new BigDecimal("-0.001"));

        assertThat(Json.read(Json.write(series), Series.class)).isEqualTo(series);
    }
}
