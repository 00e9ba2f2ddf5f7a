package stromvkg.formats.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.YearMonth;
import org.junit.jupiter.api.Test;
import stromvkg.formats.json.Json;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Message;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.ReducedMw;

class MessageTest {
    static final Message OWED = Message.of(
            "example.owed",
            "$1 {1}",
            Money.of("1234.5"),
            ReducedMw.of("1000"),
            YearMonth.of(2032, 3),
            QuarterHour.of("2032-03-01T16:00:00Z"),
            LocalDate.of(2032, 4, 15));

    @Test
    void eachLanguageSpellsTheArgumentsOfAStoredFindingAndTextStaysText() {
        Finding stored = Json.read(Json.write(Finding.of(OWED).at("here").under("§ 78")), Finding.class);

        assertThat(stored.code()).isEqualTo("owed");
        assertThat(stored.describe())
                .isEqualTo("here: $1 {1} owes 1234.50 EUR for 1000.000 rMW in 2032-03, since 2032-03-01T17:00+01:00,"
                        + " by 2032-04-15. (§ 78) Pay $1 {1}'s debt.");
        assertThat(German.sentence(stored.wording()))
                .contains(
                        "$1 {1} schuldet 1.234,50\u00a0€ für 1.000,000 rMW im März 2032, seit 01.03.2032 17:00:00 MEZ,"
                                + " bis zum 15.04.2032.");
    }

    @Test
    void aFindingWithoutAMessageKeepsItsReleasedForm() {
        assertThat(Json.write(Finding.of("late", "It is late.")))
                .isEqualTo(
                        "{\"code\":\"late\",\"message\":\"It is late.\",\"section\":null,\"place\":null,\"remedy\":null}");
    }

    @Test
    void aKeyThatThisReleaseLacksHasNoSentence() {
        assertThat(Message.of("example.gone").english()).isEmpty();
    }
}
