package stromvkg.launcher.settle;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stromvkg.formats.json.Json;
import stromvkg.launcher.Main;
import tools.jackson.databind.JsonNode;

/** The {@link TwoYearCase} with every optional file of a term, through all services. */
class PlayTermIT {
    @TempDir
    Path folder;

    @Test
    @EnabledIfSystemProperty(
            named = "stromvkg.long",
            matches = "true",
            disabledReason = "a long test: see docs/extending.md")
    void theServicesAgreeWithSettleOnASecondYear() throws IOException {
        TwoYearCase files = new TwoYearCase(folder);
        files.writeAll();
        files.write("obligations.csv", "bid,completed_on,function_test,outage_months\nA,,best,\nB,,best,\n");
        files.write("transfers.csv", "transfer,bid,from_year,acquirer,reduced_mw,new_plant\nT,B,2025,Bidder R,4,R\n");
        files.write(
                "indicative-bids.csv",
                "bid,plant,nominal_mw,months,function_test\nI,R,5,2025-12,2025-12-02T00:00+01:00\n");
        files.write("force-majeure.csv", "plant,start,end,share\nQ,2025-12-10 00:00,2025-12-11 00:00,0.25\n");
        files.write("outages.csv", "plant,months\nP,2026-06\n");
        files.write("endings.csv", "bid,from,repayment\nB,2026-02-01,no\n");
        files.write("methods.csv", "from_year,intraday_index,high_price_margin\n2025,ID1,100\n");
        files.write(
                "intraday/index.csv", "start,index [EUR/MWh]\n2025-12-10T16:00:00Z,100\n2025-12-10T16:15:00Z,400\n");

        JsonNode settled =
                Results.run("settle", folder, "--json", "--year", 2025).json();
        JsonNode played = Results.run("play", folder, "--json", "--year", 2025).json();

        assertThat(settled.at("/year/highPriceQuarterHours").asInt()).isEqualTo(3);
        assertThat(settled.at("/year/indicativeBids/0/premiums").asDecimal()).isPositive();
        assertThat(Results.differences(settled.path("year"), played.path("year"), "year"))
                .isEmpty();
    }

    /** An award that is never completed counts in every year, and a repayment in the second reaches back into the first. */
    @ParameterizedTest
    @ValueSource(ints = {2022, 2024})
    @EnabledIfSystemProperty(
            named = "stromvkg.long",
            matches = "true",
            disabledReason = "a long test: see docs/extending.md")
    void theServicesGiveTheReferenceResultOfATerm(int year) throws IOException {
        Path term = Results.referenceCase("term");
        JsonNode played = Results.run("play", term, "--json", "--year", year).json();
        assertThat(Results.differences(
                        Json.tree(Files.readString(term.resolve("expected-" + year + ".json"))), played, "$"))
                .isEmpty();
    }

    @Test
    @EnabledIfSystemProperty(
            named = "stromvkg.long",
            matches = "true",
            disabledReason = "a long test: see docs/extending.md")
    void aLaterRepaymentAndAReplacedPlantThatIsLateAgreeWithSettleOnTheFirstYear() throws IOException {
        TwoYearCase files = new TwoYearCase(folder);
        files.writeAll();
        files.write("obligations.csv", "bid,completed_on,function_test,outage_months\nA,,best,\nB,2025-01-20,best,\n");
        files.write("transfers.csv", "transfer,bid,from_year,acquirer,reduced_mw,new_plant\nT,B,2024,Bidder R,4,R\n");
        files.write("endings.csv", "bid,from,repayment\nA,2026-02-01,yes\n");

        JsonNode settled = Results.run("settle", folder, "--json").json();
        JsonNode played = Results.run("play", folder, "--json").json();

        assertThat(Results.differences(settled.path("year"), played.path("year"), "year"))
                .isEmpty();
    }

    @Test
    void anEndingThatCutsThePenaltyShortIsRefusedBeforeItStarts() throws IOException {
        TwoYearCase files = new TwoYearCase(folder);
        files.writeAll();
        files.write("obligations.csv", "bid,completed_on,function_test,outage_months\nA,,best,\nB,never,,\n");
        files.write("endings.csv", "bid,from,repayment\nB,2025-02-01,no\n");
        Results.Output refused = Results.run("play", folder);
        assertThat(refused.status()).isEqualTo(Main.BAD_INPUT);
        assertThat(refused.err()).contains("owes no later step").doesNotContain("Starting");
    }
}
