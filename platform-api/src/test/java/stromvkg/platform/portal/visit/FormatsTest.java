package stromvkg.platform.portal.visit;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GERMAN  | 120.000     | 120000
            GERMAN  | 1.234.567,5 | 1234567.5
            GERMAN  | 12,5        | 12.5
            GERMAN  | 12.5        | 12.5
            GERMAN  | 0.850       | 0.85
            GERMAN  | 120 000     | 120000
            GERMAN  | −3          | -3
            ENGLISH | 120,000     | 120000
            ENGLISH | 120.000     | 120
            ENGLISH | 1,234.5     | 1234.5
            """)
    void aNumberIsReadAsItsLanguageWritesIt(Language language, String typed, BigDecimal value) {
        Formats formats = new Formats(language);

        assertThat(formats.parseNumber(typed).orElseThrow()).isEqualByComparingTo(value);
        assertThat(formats.parseNumber(formats.typed(value)).orElseThrow()).isEqualByComparingTo(value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,234.5", "1.2.3", "1e9", "zwölf", "-"})
    void anythingElseIsNoGermanNumber(String typed) {
        assertThat(new Formats(Language.GERMAN).parseNumber(typed)).isEmpty();
    }

    @Test
    void amountsAndTimesFollowTheLanguage() {
        BigDecimal euros = new BigDecimal("-1234.5");

        assertThat(new Formats(Language.GERMAN).money(euros)).isEqualTo("-1.234,50\u00a0€");
        assertThat(new Formats(Language.ENGLISH).money(euros)).isEqualTo("-1,234.50\u00a0€");
        assertThat(new Formats(Language.GERMAN).time("2032-06-30T22:15:00Z")).isEqualTo("01.07.2032, 00:15");
        assertThat(new Formats(Language.ENGLISH).time("2032-03")).isEqualTo("March 2032");
    }
}
