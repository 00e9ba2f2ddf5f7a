package stromvkg.launcher.clear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stromvkg.formats.cases.CaseReader;
import stromvkg.formats.cases.CaseWriter;
import stromvkg.formats.json.Json;
import stromvkg.launcher.Main;
import stromvkg.rules.auction.MarketClearing;
import tools.jackson.databind.JsonNode;

class ClearCommandTest {
    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int clear(String... args) {
        return Main.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.concat(Stream.of("clear"), Stream.of(args)).toArray(String[]::new));
    }

    @BeforeEach
    void writeCase() throws IOException {
        Files.writeString(folder.resolve("case.yaml"), """
                rulebook: stromvkg-2026
                firstDeliveryYear: 2031
                rounds:
                  - {id: LZ1, kind: long-duration, bidDate: 2026-09-08, volumeRmw: 80, lotSeed: "1"}
                  - {id: LZ2, kind: long-duration, bidDate: 2026-12-29, volumeRmw: 5, lotSeed: "2"}
                """);
        Files.writeString(folder.resolve("plants.csv"), """
                plant,bidder,technology,installed_mw,grid_mw,max_hours,country,state,control_zone,gaseous_fuel,co2_g_per_kwh
                N,Nord,ccgt,100,100,,DE,NI,tennet,yes,340
                S,Süd,ccgt,100,100,,DE,BY,tennet,yes,340
                U,Süd,ccgt,100,100,,DE,BY,tennet,yes,340
                """);
        Files.writeString(folder.resolve("bids.csv"), """
                bid,round,plant,nominal_mw,factor,price,term_years,paid
                n,LZ1,N,100,0.85,150000,15,yes
                s,LZ1,S,100,0.85,160000,15,yes
                u,LZ1,U,100,0.85,100000,15,no
                """);
    }

    @Test
    void theTableShowsTheBonusTheGroundsAndTheReadingThatDecided() {
        assertThat(clear(folder.toString())).isZero();
        assertThat(out.toString())
                .containsPattern("1 +s +Süd .* awarded +south bonus")
                .contains("unpaid (§ 49(1) Nr. 1)", "Otherwise n would win, and s would lose.", "There are no bids.");
        assertThat(err.toString()).contains("round LZ2: The round has no volume");
    }

    @Test
    void theRecordOfARealMarketSurvivesWritingAndDecidesTheClearing(@TempDir Path copy) throws IOException {
        Files.writeString(folder.resolve("bids.csv"), """
                bid,round,plant,nominal_mw,factor,price,term_years,paid,grounds,court_order,earlier_award,offered_bidder,offered_technology,\
                offered_installed_mw,offered_grid_mw,offered_country,offered_control_zone,offered_gaseous_fuel,offered_co2_g_per_kwh
                n,LZ1,N,100,0.85,150000,15,yes,collusion abusive-bid,yes,,,,,,,,,
                s,LZ1,S,100,0.85,160000,15,yes,,,,,,,,,,,
                n2,LZ2,N,100,0.85,150000,15,yes,,,,,,,,,,,
                s2,LZ2,S,100,0.85,160000,15,yes,,,none,Süd,ccgt,99,100,DE,tennet,yes,340
                u2,LZ2,U,100,0.85,160000,15,yes,,,LZ1,,,,,,,,
                """);
        CaseWriter.write(CaseReader.read(folder), copy);
        assertThat(CaseReader.auctions(copy)).isEqualTo(CaseReader.auctions(folder));
        MarketClearing clearing = CaseClearing.of(CaseReader.auctions(copy));
        assertThat(clearing.obligations())
                .extracting(obligation -> obligation.bid().value())
                .containsExactly("s", "n");
        assertThat(clearing.rounds().stream()
                        .flatMap(round -> round.bids().stream())
                        .map(bid -> bid.bid() + " " + bid.grounds()))
                .containsExactly(
                        "s []",
                        "n [collusion, abusive-bid]",
                        "n2 [already-awarded]",
                        "s2 [above-installed-capacity]",
                        "u2 [already-awarded]");
    }

    @Test
    void aSmallPlantPoolsUnitsOnTheBidDateSayHowMuchOfItCounts(@TempDir Path copy) throws IOException {
        Files.writeString(folder.resolve("case.yaml"), """
                rounds:
                  - {id: KA, kind: capacity, bidDate: 2027-12-01, volumeRmw: 5, lotSeed: "1", maxPrice: {1: 9, 7: 9, 15: 9}, factors: {small-pool: {2: 0.2}}}
                """);
        Files.writeString(
                folder.resolve("plants.csv"),
                "K,Nord,small-pool,20,20,2,DE,NI,tennet,no,0\n",
                StandardOpenOption.APPEND);
        Files.writeString(
                folder.resolve("bids.csv"),
                "bid,round,plant,nominal_mw,factor,price,term_years,paid\nk,KA,K,20,0.2,1,1,yes\n");
        String units = """
                plant;unit;from;until;technology;installed_kw
                K;heat pump;;;load;2,5
                K;battery;;01.01.2032;battery;7,5
                K;wallbox;01.01.2032;;load;11
                """;
        Files.writeString(folder.resolve("units.csv"), units);
        CaseWriter.write(CaseReader.read(folder), copy);

        assertThat(clear(copy.toString())).as(err.toString()).isZero();
        assertThat(out.toString()).contains("counts 3.000 rMW");

        Files.writeString(folder.resolve("units.csv"), units + "K;heat pump;;;load;2,5\nN;x;;;load;1\n");
        assertThat(clear(folder.toString())).isEqualTo(2);
        assertThat(err.toString()).contains("in the pool at the same time", "Only a plant of the class small-pool");
    }

    @Test
    void explainsOneBid() {
        assertThat(clear(folder.toString(), "--explain", "s")).isZero();
        assertThat(out.toString()).contains("ranking-value = 144000.00", "realisation-security = 20400000.00 EUR");
        assertThat(clear(folder.toString(), "--explain", "nobody")).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "auctions/01",
                "auctions/02",
                "auctions/03",
                "auctions/04",
                "auctions/05",
                "auctions/06",
                "auctions/07",
                "auctions/08",
                "auctions/09",
                "auctions/10",
                "auctions/11",
                "auctions/12",
                "readings/bonus-for-all",
                "readings/late-completion",
                "readings/small-plants",
                "readings/stop",
                "market-2024",
                "real-2024",
                "real-units-2022",
                "scarcity",
                "scarcity-draft"
            })
    void agreesWithTheReferenceCase(String name) throws IOException {
        Path reference = Path.of(System.getProperty("stromvkg.shared", "absent"), "cases", name);
        assumeTrue(Files.isDirectory(reference), "the shared folder is absent");
        assertThat(clear(reference.toString(), "--json")).isZero();
        JsonNode actual = Json.tree(out.toString()).get("rounds");
        for (JsonNode expected :
                Json.tree(Files.readString(reference.resolve("expected.json"))).get("rounds")) {
            JsonNode round = entry(actual, "round", expected);
            assertSameFigures(expected, round);
            expected.get("bids").forEach(bid -> assertSameFigures(bid, entry(round.get("bids"), "bid", bid)));
        }
    }

    private static JsonNode entry(JsonNode list, String key, JsonNode like) {
        return list.valueStream()
                .filter(entry -> entry.get(key).equals(like.get(key)))
                .findFirst()
                .orElseThrow();
    }

    private static void assertSameFigures(JsonNode expected, JsonNode actual) {
        expected.forEachEntry((field, value) -> {
            if (value.isNumber()) {
                assertThat(actual.get(field).decimalValue())
                        .as("%s of %s", field, actual)
                        .isEqualByComparingTo(value.decimalValue());
            } else if (!field.equals("bids")) {
                assertThat((Object) actual.get(field))
                        .as("%s of %s", field, actual)
                        .isEqualTo(value);
            }
        });
    }
}
