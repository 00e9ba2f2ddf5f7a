package stromvkg.launcher.settle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stromvkg.auction.readings.ProposedReadings;
import stromvkg.availability.determination.BidMonth;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.security.Role;
import stromvkg.formats.cases.CaseReader;
import stromvkg.formats.json.Json;
import stromvkg.launcher.OnSharedDemo;
import stromvkg.launcher.audit.Export;
import stromvkg.launcher.play.Journal;
import stromvkg.launcher.play.MarketScript;
import stromvkg.launcher.play.Stage;
import stromvkg.launcher.portal.Browser;
import stromvkg.launcher.up.Mode;
import stromvkg.launcher.up.Platform;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.settlement.YearResult;
import stromvkg.rules.whatif.AmountChange;
import stromvkg.settlement.document.Account;
import stromvkg.settlement.document.DocumentKind;
import stromvkg.settlement.run.RunView;
import tools.jackson.databind.JsonNode;

/**
 * Four plants of 10 rMW, through all services, with one hour of high prices. P has a surplus of 2.5 rMW; Q, R and S fall
 * short by 0.5, 3.125 and 10, in the order of their caps. One corrected value cuts R's shortfall to 1.875, so that its
 * cap sets the price in place of Q's. S completes late, five days before that hour, and pays for it only once the
 * regulator has changed the reading for that month.
 */
@OnSharedDemo
class ResettlementIT {
    private static final String API = "/api/v1/backoffice/settlement";
    private static final String HEAD = "start,P [MW],Q [MW],R [MW],S [MW]\n";
    private static final String METERS = HEAD + """
            2031-12-10T16:00:00Z,12.5,9.5,10,0
            2031-12-10T16:15:00Z,12.5,9.5,10,0
            2031-12-10T16:30:00Z,12.5,9.5,7.5,0
            2031-12-10T16:45:00Z,12.5,9.5,%s,0
            """;

    @TempDir
    Path folder;

    @TempDir
    Path bundle;

    @Test
    void theDifferencesAfterACorrectedMeterValueSumToAFreshSettlement() throws Exception {
        writeCase();
        MarketScript script = new MarketScript(CaseReader.read(folder));
        try (Platform platform = Platform.throwAway(Mode.SIMULATED, script.market())) {
            Stage stage = new Stage(platform.address());
            script.play(stage, Journal.inMemory(), progress -> {});
            Map<BidId, Money> provisional = billed(stage);
            assertThat(provisional).isEqualTo(freshNet());

            stage.bidder(new BidderId("Bidder R"))
                    .post(
                            "/api/v1/meter-data?name=corrected.csv",
                            "start,R [MW]\n2031-12-10T16:30:00Z,7.5\n2031-12-10T16:45:00Z,5\n"
                                    .getBytes(StandardCharsets.UTF_8))
                    .ok();
            stage.sync();
            correct(stage, ControlZone.TENNET);
            correct(stage, ControlZone.AMPRION);

            write("meters/all.csv", METERS.formatted(5));
            assertThat(billed(stage)).isEqualTo(freshNet()).isNotEqualTo(provisional);
            assertThat(documents(stage))
                    .as("S pays nothing at either price")
                    .filteredOn(document -> document.kind() == DocumentKind.DIFFERENCE_STATEMENT)
                    .extracting(document -> document.bid().value())
                    .containsExactlyInAnyOrder("P", "Q", "R");

            aChangedReadingReopensOnlyWhatItMoves(stage);
            Export.write(platform, bundle);
            assertThat(Results.run("verify", bundle).out()).contains("late-completion-month: assessed", "All agrees");
            Browser.as(Caller.staff("regulator-1", Role.REGULATOR), platform.address())
                    .open("/admin/readings/late-completion-month")
                    .sees("Bidder S", "4.923,00")
                    .audit("readings-amounts");
        }
    }

    private void aChangedReadingReopensOnlyWhatItMoves(Stage stage) throws IOException {
        // Its cap: 2 × 20,000 × 4 / 325 = 492.30 per rMW. The price is R's cap, which is higher.
        Money payment = Money.of("4923.00");
        String effects = "/api/v1/admin/readings/late-completion-month";
        JsonNode quantities = stage.auditor()
                .get(effects + "/quantities?value=assessed&year=2031")
                .json();
        JsonNode amounts = stage.auditor()
                .post(effects + "/amounts", Map.of("value", "assessed", "year", 2031, "quantities", quantities))
                .json()
                .get("amounts");
        assertThat(Json.MAPPER.treeToValue(amounts, AmountChange[].class))
                .extracting(change -> change.bid().value(), AmountChange::gain)
                .containsExactly(tuple("S", payment.negate()));
        assertThat(Results.differences(
                        amounts,
                        Results.run("readings", folder, "--json").json().at("/alternatives/0/amounts"),
                        "$"))
                .isEmpty();

        Map<BidId, Money> before = billed(stage);
        String proposals = "/api/v1/admin/reading-proposals";
        stage.regulator(1)
                .post(
                        proposals,
                        new ProposedReadings(
                                LocalDate.of(2031, 11, 1), Map.of("late-completion-month", "assessed"), "A ruling."))
                .ok();
        stage.regulator(2).post(proposals + "/2/confirmation").ok();
        stage.sync();
        assertThat(stage.auditor().getAll("/api/v1/backoffice/quantities?month=2031-12", BidMonth.class))
                .extracting(month -> month.bid().value(), BidMonth::version)
                .containsExactlyInAnyOrder(tuple("P", 1), tuple("Q", 1), tuple("R", 2), tuple("S", 2));
        correct(stage, ControlZone.AMPRION);

        write("case.yaml", Files.readString(folder.resolve("case.yaml")).replace("free", "assessed"));
        BidId late = new BidId("S");
        assertThat(billed(stage))
                .isEqualTo(freshNet())
                .containsEntry(late, before.get(late).minus(payment));
        assertThat(documents(stage).stream().filter(document -> document.bid().equals(late)))
                .extracting(document -> stage.auditor()
                        .get(API + "/documents/{}", document.number())
                        .json()
                        .at("/document/readings/late-completion-month")
                        .asString(""))
                .contains("free", "assessed");
    }

    private static void correct(Stage stage, ControlZone zone) {
        assertThat(stage.tso(zone, 1)
                        .get(API + "/agenda")
                        .json()
                        .at("/items/0/scope/kind")
                        .asString())
                .isEqualTo("correction");
        String run = stage.tso(zone, 1)
                .post(API + "/runs", Map.of("kind", "correction", "year", 2031))
                .as(RunView.class)
                .id();
        stage.tso(zone, 2).post(API + "/runs/" + run + "/release").ok();
    }

    private static List<Account> documents(Stage stage) {
        return stage.auditor().getAll(API + "/documents", Account.class);
    }

    private static Map<BidId, Money> billed(Stage stage) {
        return documents(stage).stream().collect(Collectors.toMap(Account::bid, Account::gross, Money::plus));
    }

    private Map<BidId, Money> freshNet() {
        YearResult year = Json.MAPPER.treeToValue(
                Results.run("settle", folder, "--json").json().get("year"), YearResult.class);
        return year.obligations().stream()
                .collect(Collectors.toMap(YearResult.BidResult::bid, YearResult.BidResult::net));
    }

    private void writeCase() throws IOException {
        write("case.yaml", """
                rulebook: stromvkg-2026
                firstDeliveryYear: 2031
                readings: {late-completion-month: free}
                rounds:
                  - id: KA
                    kind: capacity
                    bidDate: 2029-10-01
                    lotSeed: seed
                    volumeRmw: 40
                    factors: {ccgt: 0.8}
                    technical: {ccgt: {availability: 0.8}}
                    maxPrice: {1: 100000, 7: 100000, 15: 100000}
                """);
        write("plants.csv", """
                plant,bidder,technology,installed_mw,grid_mw,max_hours,country,state,control_zone,gaseous_fuel,co2_g_per_kwh
                P,Bidder P,ccgt,12.5,12.5,,DE,BY,tennet,yes,350
                Q,Bidder Q,ccgt,12.5,12.5,,DE,BY,tennet,yes,350
                R,Bidder R,ccgt,12.5,12.5,,DE,NW,amprion,yes,350
                S,Bidder S,ccgt,12.5,12.5,,DE,NW,amprion,yes,350
                """);
        write("bids.csv", """
                bid,round,plant,nominal_mw,factor,price,term_years,paid
                P,KA,P,12.5,0.8,35000,1,yes
                Q,KA,Q,12.5,0.8,40000,1,yes
                R,KA,R,12.5,0.8,30000,1,yes
                S,KA,S,12.5,0.8,20000,7,yes
                """);
        write(
                "obligations.csv",
                "bid,completed_on,function_test,outage_months\n"
                        + "S,2031-12-05,best,\n"
                        + Stream.of("P", "Q", "R").map(bid -> bid + ",,best,\n").collect(Collectors.joining()));
        write("meters/all.csv", METERS.formatted(0));
        write(
                "meters/test-run.csv",
                HEAD
                        + Span.ofDay(LocalDate.of(2032, 3, 1)).stream()
                                .map(at -> at + ",12.5,12.5,12.5,12.5\n")
                                .collect(Collectors.joining()));
        write(
                "prices/prices.csv",
                "start,eur_per_mwh\n"
                        + new DeliveryYear(2031)
                                .span().stream()
                                        .map(at -> at + (at.toString().contains("-12-10T16") ? ",450\n" : ",40\n"))
                                        .collect(Collectors.joining()));
        String quotes = LocalDate.of(2031, 10, 20)
                .datesUntil(LocalDate.of(2032, 11, 1))
                .map(day -> day + ",30\n")
                .collect(Collectors.joining());
        write("gas.csv", "gas_day,eur_per_mwh\n" + quotes);
        write("co2.csv", "trading_day,eur_per_t\n" + quotes);
    }

    private void write(String file, String text) throws IOException {
        Files.createDirectories(folder.resolve(file).getParent());
        Files.writeString(folder.resolve(file), text);
    }
}
