package stromvkg.launcher.settle;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stromvkg.formats.cases.CaseReader;
import stromvkg.formats.cases.CaseWriter;
import stromvkg.formats.cases.MarketCase;
import stromvkg.formats.json.Json;
import stromvkg.rules.common.Money;
import stromvkg.rules.settlement.YearResult;

/** The optional files of a term, on the {@link TwoYearCase}. */
class SettleTermTest {
    @TempDir
    Path folder;

    private void write(String file, String text) throws IOException {
        new TwoYearCase(folder).write(file, text);
    }

    @BeforeEach
    void writeCase() throws IOException {
        new TwoYearCase(folder).writeAll();
    }

    private YearResult settle(int year) {
        return Json.MAPPER.treeToValue(
                Results.run("settle", folder, "--json", "--year", year).json().get("year"), YearResult.class);
    }

    private static List<String> figures(YearResult year) {
        return Stream.concat(year.obligations().stream(), year.indicativeBids().stream())
                .map(bid -> String.join(
                        " ",
                        bid.bid() + ":",
                        bid.remuneration().toString(),
                        "+" + bid.premiums(),
                        "-" + bid.shortfallPayments(),
                        "-" + bid.clawback()))
                .sorted()
                .toList();
    }

    @Test
    void anIndicativeBidEarnsAndForceMajeureRelieves() throws IOException {
        write(
                "indicative-bids.csv",
                "bid,plant,nominal_mw,months,function_test\nI,R,5,2024-12,2024-12-02T00:00+01:00\n");
        write("force-majeure.csv", "plant;start;end;share\nQ;10.12.2024 00:00;11.12.2024 00:00;0,25\n");
        assertThat(figures(settle(2024)))
                .containsExactly(
                        "A: 365000.00 +0.00 -0.00 -4000.00",
                        "B: 365000.00 +0.00 -6738.45 -3000.00",
                        "I: 0.00 +3593.84 -0.00 -0.00");
    }

    @Test
    void theSameForceMajeureTwiceRelievesOnceAndSeparateCausesAddUp() throws IOException {
        String row = "Q,2024-12-10 00:00,2024-12-11 00:00,0.25,";
        write("force-majeure.csv", "plant,start,end,share,cause\n" + row + "\n" + row + "\n");
        assertThat(figures(settle(2024))).contains("B: 365000.00 +0.00 -6738.45 -3000.00");
        assertThat(Results.run("settle", folder).err()).contains("Rows of plant Q overlap");

        write("force-majeure.csv", "plant,start,end,share,cause\n" + row + "flood\n" + row + "fire\n");
        assertThat(figures(settle(2024))).contains("B: 365000.00 +0.00 -4492.30 -2000.00");
    }

    @Test
    void aPartWithARowOfItsOwnIsCompletedApartFromItsAward() throws IOException {
        write("transfers.csv", "transfer,bid,from_year,acquirer,reduced_mw\nT,A,2024,Bidder R,4\n");
        write("obligations.csv", "bid,completed_on,function_test,outage_months\nA,,best,\nA~1,2024-11-21,,\nB,,,\n");
        assertThat(settle(2024).obligations())
                .map(bid -> bid.bid() + " " + bid.remuneration() + " " + bid.nonRealisationPenalty())
                .contains("A 219000.00 0.00", "A~1 138000.00 12166.67");

        write("obligations.csv", "bid,completed_on,function_test,outage_months\nA~2,never,,\n");
        assertThat(Results.run("settle", folder).err()).contains("obligations.csv", "No obligation has the id A~2");
    }

    @Test
    void aLaterYearFollowsTransfersOutagesAndEndings() throws IOException {
        write("transfers.csv", "transfer,bid,from_year,acquirer,reduced_mw,new_plant\nT,B,2025,Bidder R,4,R\n");
        write("outages.csv", "plant,months\nP,2026-06\n");
        write("endings.csv", "bid,from,repayment\nB,2026-01-01,no\n");
        write("function-tests.csv", "bid,year,function_test\nB~1,2025,best\n");
        YearResult second = settle(2025);
        assertThat(figures(second))
                .containsExactly(
                        "A: 335000.00 +0.00 -0.00 -4000.00",
                        "B: 36600.00 +0.00 -5390.76 -2400.00",
                        "B~1: 146000.00 +0.00 -0.00 -1600.00");
        assertThat(second.obligations())
                .as("B has ended, and owes twice its 219,000 EUR less its shortfall payments")
                .extracting(YearResult.BidResult::functionPenalty)
                .containsExactlyInAnyOrder(Money.ZERO, Money.of("432609.24"), Money.ZERO);
        assertThat(figures(settle(2024))).contains("B: 365000.00 +0.00 -8984.60 -4000.00");
    }

    @Test
    void theIntradayIndexCancelsHighPriceQuarterHoursButNotTheClawback() throws IOException {
        write("methods.csv", "from_year,intraday_index,high_price_margin\n2024,ID1,100\n");
        write("intraday/index.csv", "start,index [EUR/MWh]\n2024-12-10T16:00:00Z,100\n2024-12-10T16:15:00Z,100.01\n");
        YearResult year = settle(2024);
        assertThat(year.highPriceQuarterHours()).isEqualTo(3);
        assertThat(figures(year)).contains("A: 365000.00 +0.00 -0.00 -4000.00");
    }

    @Test
    void aTermIsWrittenAsItWasRead(@TempDir Path copy) throws IOException {
        write(
                "transfers.csv",
                "transfer,bid,from_year,leaving_plant,new_plant,new_plant_rmw\nT,B,2025/26,Q,R,4\nT,B,2025,,P,6\n");
        write(
                "indicative-bids.csv",
                "bid,plant,nominal_mw,months,function_test\nI,R,5,2024-12 2025-01,best\nI,P,1,2024-12 2025-01,best\n");
        write("force-majeure.csv", "plant,start,end,share,cause\nQ,2024-12-10 00:00,2024-12-11 00:00,1,flood\n");
        write("outages.csv", "plant,months\nP,2026-06\n");
        write("endings.csv", "bid,from,repayment\nB,2026-01-01,yes\n");
        write("function-tests.csv", "bid,year,function_test\nB,2025,2025-12-01 08:00\n");
        write(
                "methods.csv",
                "from_year,intraday_index,rest_margin,baseline_days,baseline_highest\n2024,ID1,100,10,5\n");
        write("intraday/index.csv", "start,index [EUR/MWh]\n2024-12-10T16:00:00Z,100\n2024-12-10T16:15:00Z,7\n");
        MarketCase read = CaseReader.read(folder);
        CaseWriter.write(read, copy);
        assertThat(read.term().transfers().get("T").replacements()).hasSize(2);
        assertThat(CaseReader.read(copy).term()).isEqualTo(read.term());
    }

    @Test
    void everyFaultIsNamedWithItsPlace() throws IOException {
        write("force-majeure.csv", "plant,start,end,share\nX,2024-12-10 00:00,2024-12-11 00:00,50\n");
        write("endings.csv", "bid,from,repayment\nB,2026-01-01,no\nB,2026-01-02,no\n");
        Results.Output refused = Results.run("settle", folder);
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("There is no plant \"X\"", "\"50\" is above 1", "endings.csv, line 3");
    }

    @Test
    void whatTheLawDoesNotAllowIsRefused() throws IOException {
        write("outages.csv", "plant,months\nP,2024-12\n");
        write("indicative-bids.csv", "bid,plant,nominal_mw,months,function_test\nI,P,5,2024-12,best\n");
        assertThat(Results.run("settle", folder).err())
                .contains("outages.csv, plant P", "§ 67(2)", "indicative-bids.csv, bid I", "§ 71(2)");
        assertThat(Results.run("settle", folder, "--year", 2031).err()).contains("Name one from 2024 to 2030.");
    }

    @Test
    void anExplanationReachesTheQuarterHour() {
        assertThat(Results.run("settle", folder, "--explain", "B", "--depth", 9).out())
                .contains(
                        "shortfall-payment 2024-12 = 8984.60 EUR",
                        "10.000 × 0.25 × (450 − 50 − 0)",
                        "reading: highest-cap-as-price");
    }
}
