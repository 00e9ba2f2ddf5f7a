package stromvkg.formats.document;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CitationsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            § 53 sentence 1 Nr. 3          | § 53 Satz 1 Nr. 3
            § 46(2) to (4)                 | § 46 Abs. 2 bis 4
            § 13k(2) with § 59(1) and (3)  | § 13k Abs. 2 i. V. m. § 59 Abs. 1 und 3
            Anlage 6 Nr. 3.2               | Anlage 6 Nr. 3.2
            """)
    void aSectionIsCitedAsGermanLawCitesIt(String english, String german) {
        assertThat(Citations.inGerman(english)).isEqualTo(german);
    }
}
