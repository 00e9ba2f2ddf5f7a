package stromvkg.launcher.settle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stromvkg.formats.json.Json;
import stromvkg.launcher.console.TextTable;
import stromvkg.rules.common.Money;
import stromvkg.rules.readings.ChosenReadings;
import stromvkg.rules.readings.ReadingSwitch;
import stromvkg.rules.settlement.YearResult;
import stromvkg.rules.whatif.AmountChange;
import stromvkg.rules.whatif.ReadingEffects;
import tools.jackson.databind.JsonNode;

/** In {@link TwoYearCase}, B delivers nothing and declares no test. It ends in the second year. */
class ReadingsCommandTest {
    @TempDir
    Path folder;

    private TwoYearCase twoYears;

    @BeforeEach
    void writeCase() throws IOException {
        twoYears = new TwoYearCase(folder);
        twoYears.writeAll();
        twoYears.write("endings.csv", "bid,from,repayment\nB,2026-02-01,no\n");
    }

    @Test
    void theEurosThatMoveAreTheDifferenceOfTwoSettlements() throws IOException {
        JsonNode result = Results.run("readings", folder, "--json").json();
        assertThat(result.get("years").toString()).isEqualTo("[2024,2025]");
        List<ReadingEffects> alternatives =
                List.of(Json.MAPPER.treeToValue(result.get("alternatives"), ReadingEffects[].class));
        assertThat(alternatives).extracting(ReadingEffects::reading).containsExactly(ReadingSwitch.values());

        Money owed = net(2025);
        choose("readings: {function-penalty-on-ending: waived}");
        Money gain = net(2025).minus(owed);
        // The penalty is 2 × 365,000, less the 8,984.60 that the year's shortfall has cost.
        assertThat(gain).isEqualTo(Money.of("721015.40"));
        assertThat(alternatives)
                .filteredOn(effects -> !effects.amounts().isEmpty())
                .flatExtracting(ReadingEffects::amounts)
                .extracting(
                        change -> change.year().startYear(),
                        change -> change.bidder().value(),
                        AmountChange::gain)
                .containsExactly(tuple(2025, "Bidder Q", gain));
        assertThat(Results.run("readings", folder).out())
                .containsPattern("function-penalty-on-ending +waived +owed .* -" + TextTable.text(gain))
                .containsPattern("2024/25 +function-test +2025-11-14 +2025-11-12");
    }

    @Test
    void aYearFollowsTheReadingsOfItsFirstDayAndNamesThem() throws IOException {
        Money owed = net(2025);
        choose("readingChanges: [{from: 2025-11-02, readings: {function-penalty-on-ending: waived}}]");
        assertThat(net(2025)).isEqualTo(owed);
        JsonNode result =
                Results.run("settle", folder, "--year", 2025, "--json").json();
        assertThat(result.at("/year/readings/function-penalty-on-ending").asString())
                .isEqualTo("owed");
        assertThat(result.at("/readings/function-penalty-on-ending").asString()).isEqualTo("waived");
        assertThat(result.at("/rounds/0/chosenReadings/after-overshoot").asString())
                .isEqualTo("go-on");

        twoYears.write(
                "case.yaml", Files.readString(folder.resolve("case.yaml")).replace("2025-11-02", "2025-11-01"));
        assertThat(net(2025)).isGreaterThan(owed);
    }

    @Test
    void aBundleThatNamesNoReadingsHasThoseOfTheFirstRelease() throws IOException {
        twoYears.write("bundle.json", "{}");
        assertThat(Results.run("clear", folder, "--json").json().get("readings"))
                .isEqualTo(Json.MAPPER.valueToTree(ChosenReadings.FIRST_RELEASE.codes()));
    }

    @Test
    void anUnknownNameOrValueIsAFault() throws IOException {
        choose("readings: {overshoot: stop, working-days: all, After Overshoot: STOP}");
        Results.Output output = Results.run("readings", folder);
        assertThat(output.status()).isEqualTo(2);
        assertThat(output.err().lines())
                .satisfiesExactly(
                        line -> assertThat(line)
                                .contains("case.yaml, line 1, column 12", "overshoot", "after-overshoot"),
                        line -> assertThat(line).contains("no value of working-days", "bdew, general"));
    }

    private void choose(String entry) throws IOException {
        twoYears.write("case.yaml", entry + "\n" + Files.readString(folder.resolve("case.yaml")));
    }

    private Money net(int year) {
        return Json.MAPPER
                .treeToValue(
                        Results.run("settle", folder, "--year", year, "--json")
                                .json()
                                .get("year"),
                        YearResult.class)
                .obligations()
                .stream()
                .filter(bid -> bid.bid().value().equals("B"))
                .findFirst()
                .orElseThrow()
                .net();
    }
}
