package stromvkg.rules.prequalification;

import static org.assertj.core.api.Assertions.assertThat;
import static stromvkg.rules.prequalification.Examples.*;

import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stromvkg.rules.common.Finding;

class IdentifierTest {
    @ParameterizedTest
    @CsvSource({
        "MASTR_UNIT, SEE915851127786, true",
        "MASTR_UNIT, SEE915851127787, false",
        "MASTR_UNIT, ABR967895852209, false",
        "MASTR_ACTOR, ABR967895852209, true",
        "MASTR_ACTOR, SEE915851127786, false",
        "MARKET_LOCATION, 41373559241, true",
        "MARKET_LOCATION, 41373559242, false",
        "MARKET_LOCATION, 4137355924, false",
        "EIC, 10Y1001A1001A82H, true",
        "EIC, 10YDE-RWENET---I, true",
        "EIC, 10Y1001A1001A82G, false",
        "IBAN, DE89370400440532013000, true",
        "IBAN, DE89370400440532013001, false",
        "IBAN, '', false",
        "BIC, COBADEFFXXX, true",
        "BIC, COBA, false",
        "NACE_GROUP, 35.1, true",
        "NACE_GROUP, 35.11, false",
        "COUNTRY, ZZ, false"
    })
    void formAndCheckDigit(Identifier kind, String text, boolean valid) {
        assertThat(kind.accepts(text)).isEqualTo(valid);
    }

    @Property(seed = "28", tries = 200)
    void oneMistypedDigitOfAMastrNumberIsFound(
            @ForAll @LongRange(min = 10_000_000_000L, max = 99_999_999_999L) long digits,
            @ForAll @IntRange(min = 3, max = 14) int place,
            @ForAll @IntRange(min = 1, max = 9) int error) {
        StringBuilder number = new StringBuilder(Identifier.withMastrCheckDigit("SEE" + digits));
        assertThat(Identifier.MASTR_UNIT.accepts(number.toString())).isTrue();
        number.setCharAt(place, (char) ('0' + (number.charAt(place) - '0' + error) % 10));
        assertThat(Identifier.MASTR_UNIT.accepts(number.toString())).isFalse();
    }

    @Test
    void everyFaultOfAFormIsNamed() {
        assertThat(DetailsForm.faults(ACT, GAS)).isEmpty();
        PlantDetails wrong = with(
                GAS,
                "name",
                "x".repeat(501),
                "installedMw",
                mw("-1"),
                "eic",
                "10y 1001a1001a82g",
                "componentOrigins",
                Map.of("cells", "DE"));
        assertThat(DetailsForm.faults(ACT, wrong))
                .extracting(Finding::place)
                .containsExactly("name", "installedMw", "eic", "componentOrigins.cells");
        assertThat(DetailsForm.faults(
                        with(BIDDER, "iban", "DE00", "invoiceEmail", "none"),
                        new Contact(null, "call me", "a@b.example")))
                .extracting(Finding::place)
                .containsExactly("details.iban", "details.invoiceEmail", "contact.phone");
    }
}
