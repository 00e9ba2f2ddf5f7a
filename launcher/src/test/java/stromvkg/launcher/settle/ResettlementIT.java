package stromvkg.launcher.settle;

import static org.assertj.core.api.Assertions.assertThat;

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
import stromvkg.formats.cases.CaseReader;
import stromvkg.formats.json.Json;
import stromvkg.launcher.play.Journal;
import stromvkg.launcher.play.MarketScript;
import stromvkg.launcher.play.Stage;
import stromvkg.launcher.up.Mode;
import stromvkg.launcher.up.Platform;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.settlement.YearResult;
import stromvkg.settlement.document.Account;
import stromvkg.settlement.document.DocumentKind;
import stromvkg.settlement.run.RunView;

/**
 * Four plants of 10 rMW, through all services, with one hour of high prices. P has a surplus of 2.5 rMW; Q, R and S fall
 * short by 0.5, 3.125 and 10, in the order of their caps. One corrected value cuts R's shortfall to 1.875, so that its
 * cap sets the price in place of Q's.
 */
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

    @Test
    void theDifferencesAfterACorrectedMeterValueSumToAFreshSettlement() throws IOException {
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
            for (ControlZone zone : List.of(ControlZone.TENNET, ControlZone.AMPRION)) {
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

            write("meters/all.csv", METERS.formatted(5));
            assertThat(billed(stage)).isEqualTo(freshNet()).isNotEqualTo(provisional);
            assertThat(documents(stage))
                    .as("S pays its cap at either price")
                    .filteredOn(document -> document.kind() == DocumentKind.DIFFERENCE_STATEMENT)
                    .extracting(document -> document.bid().value())
                    .containsExactlyInAnyOrder("P", "Q", "R");
        }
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
                S,KA,S,12.5,0.8,20000,1,yes
                """);
        write(
                "obligations.csv",
                "bid,completed_on,function_test,outage_months\n"
                        + Stream.of("P", "Q", "R", "S")
                                .map(bid -> bid + ",,best,\n")
                                .collect(Collectors.joining()));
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
