package stromvkg.formats.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.PlantId;

class CaseReaderTest {
    private static final String PLANTS = String.join(",", AuctionTables.PLANT_COLUMNS) + ",meter_column\n";
    private static final String BIDS = String.join(",", AuctionTables.BID_COLUMNS) + "\n";
    private static final String ROWS = "\n2031-11-01T00:00+01:00,%s\n2031-11-01T00:15+01:00,%s\n";

    @TempDir
    Path folder;

    @BeforeEach
    void writeAuctions() throws IOException {
        write("case.yaml", """
                rounds:
                  - id: K1
                    kind: capacity
                    bidDate: 01.12.2027
                    lotSeed: 0012
                    volumeRmw: 20
                    maxPrice: {1: 90000, 7: 150000, 15: 200000}
                    factors: {biomass: 0.83, battery: {2: 0.20}}
                    technical: {battery: {availability: 0.98, efficiency: 0.9}}
                """);
        write(
                "plants.csv",
                PLANTS
                        + "A,=Werke/Nord,biomass,10,10,,DE,NI,tennet,no,0,Block 1\nB,=Werke/Nord,Battery,5,5,2,de,ni,TenneT,nein,0,\n");
        write("bids.csv", BIDS + "P,K1,A,10,0.83,60000,1,yes\nP,K1,B,5,0.20,60000,1,yes\n");
    }

    @Test
    void readsAPoolAndKeepsASeedOfDigits() {
        AuctionCase auctions = CaseReader.auctions(folder);
        assertThat(auctions.rounds().get(0).lotSeed()).isEqualTo("0012");
        assertThat(auctions.bids())
                .singleElement()
                .satisfies(entry -> assertThat(entry.bid().reducedMw()).isEqualTo(ReducedMw.of("9.3")));
        assertThat(auctions.bidders().values()).containsExactly("=Werke/Nord");
    }

    @Test
    void namesEveryFaultOnceWithItsPlaceAndRemedy() throws IOException {
        write("case.yaml", Files.readString(folder.resolve("case.yaml")).replace("volumeRmw", "volume"));
        write(
                "plants.csv",
                PLANTS
                        + "A,X,coal,ten,10,,DE,NI,tennet,no,0,\nB,X,battery,5,5,2,DE,NI,tennet,no,0,\nC,X,biomass,5,5,,DE,NI,tennet,no,0,\n");
        write(
                "bids.csv",
                BIDS
                        + "P,K1,A,10,0.83,60000,1,yes\nQ,K2,Z,5,0.2,150.000,1,yes\nR,K1,B,5,0.2,100,1,yes\nR,K1,C,5,0.83,200,1,yes\n");
        write("obligations.csv", "bid,completed_on,function_test,outage_months\nP,soon,,2032-13\n");
        assertThatThrownBy(() -> CaseReader.read(folder)).isInstanceOfSatisfying(Refusal.class, refusal -> {
            assertThat(refusal.findings())
                    .extracting(
                            fault -> folder.relativize(Path.of(fault.place())).toString())
                    .containsExactly(
                            "case.yaml, line 6, column 5",
                            "plants.csv, line 2, column 3 (technology)",
                            "plants.csv, line 2, column 4 (installed_mw)",
                            "bids.csv, line 3, column 2 (round)",
                            "bids.csv, line 3, column 3 (plant)",
                            "bids.csv, line 3, column 6 (price)",
                            "bids.csv, line 5, column 6 (price)",
                            "obligations.csv, line 2, column 2 (completed_on)",
                            "obligations.csv, line 2, column 4 (outage_months)");
            assertThat(refusal.findings()).extracting(Finding::remedy).doesNotContainNull();
        });
    }

    @Test
    void findsASeriesByItsColumnOrItsFile() throws IOException {
        write("meters/fleet.csv", "start,Block 1 [kW],Other [kW]" + ROWS.formatted("500,1", ",1"));
        write("meters/B.csv", "Beginn;Leistung [MW]\n01.11.2031 00:00;1,5\n01.11.2031 00:15;2\n");
        write("meters/unknown.csv", "start,Q [MW]" + ROWS.formatted(1, 1));
        write("meters/.~lock.B.csv#", "x");
        MarketCase market = CaseReader.read(folder);
        QuarterHour first = QuarterHour.of("2031-11-01T00:00+01:00");
        assertThat(market.meters().of(new PlantId("A")))
                .contains(Series.constant(Span.of(first, 1), new BigDecimal("0.5")));
        assertThat(market.meters().of(new PlantId("B")).orElseThrow().at(first).orElseThrow())
                .isEqualByComparingTo("1.5");
        assertThat(market.warnings()).extracting(Finding::code).containsExactly("unused-file");
        write("meters/more.csv", "start,Block 1 [kW]" + ROWS.formatted(501, 7));
        assertThatThrownBy(() -> CaseReader.read(folder))
                .hasMessageContaining("more.csv")
                .hasMessageContaining("two values for 2031-11-01T00:00+01:00");
    }

    @Test
    void warnsOfAValueFarAboveTheInstalledCapacity() throws IOException {
        write("meters/fleet.csv", "start,Block 1 [MW],B [MW]" + ROWS.formatted("15,-5000", ",1"));
        assertThat(CaseReader.read(folder).warnings())
                .extracting(Finding::message)
                .containsExactly("The series of plant B reaches 5000 MW; installed are 5 MW.");
    }

    @Test
    void readsWhatItWrites(@TempDir Path copy) throws IOException {
        write(
                "obligations.csv",
                "bid,completed_on,function_test,outage_months\nP,2031-12-01,2032-01-05T08:00+01:00,2032-06 2032-07\n");
        write("corrections.csv", "plant,start,end,kind,mw\nA,01.12.2031 08:00,01.12.2031 09:00,grid-measure,1.125\n");
        write("prices/p.csv", "start,eur_per_mwh" + ROWS.formatted(-1, 2.5));
        write("gas.csv", "gas_day,eur_per_mwh\n2031-10-31,32.125\n");
        write("co2.csv", "trading_day,eur_per_t\n2031-10-30,65\n");
        write("meters/m.csv", "start,Block 1 [kW]" + ROWS.formatted("0.000001", 9_999_999));
        write("grid-fees/f.csv", "start,B [EUR/MWh]" + ROWS.formatted(-3, 4));
        MarketCase market = CaseReader.read(folder);
        CaseWriter.write(market, copy);
        MarketCase again = CaseReader.read(copy);
        List<Function<MarketCase, Object>> parts = List.of(
                MarketCase::auctions,
                MarketCase::obligations,
                MarketCase::corrections,
                MarketCase::prices,
                MarketCase::gas,
                MarketCase::co2,
                each -> each.meters().of(new PlantId("A")).orElseThrow(),
                each -> each.gridFees().of(new PlantId("B")).orElseThrow());
        assertThat(parts).allSatisfy(part -> assertThat(part.apply(again)).isEqualTo(part.apply(market)));
        assertThat(copy.resolve("plants.csv")).content().contains(",'=Werke/Nord,");
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
    }
}
