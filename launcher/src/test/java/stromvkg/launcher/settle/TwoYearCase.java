package stromvkg.launcher.settle;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stromvkg.rules.common.Span;

/**
 * Two years of two gas plants with 10 rMW each at 36,500 EUR. The base price is 50 and the price 40, but for one hour at
 * 450 on each 10 December: its clawback is 400 EUR per rMW, and its cap 898.46. P runs at its 12.5 MW and Q not at all;
 * R runs too, without an obligation.
 */
record TwoYearCase(Path folder) {
    void write(String file, String text) throws IOException {
        Files.createDirectories(folder.resolve(file).getParent());
        Files.writeString(folder.resolve(file), text);
    }

    void writeAll() throws IOException {
        write("case.yaml", """
                rulebook: stromvkg-2026
                firstDeliveryYear: 2024
                rounds:
                  - id: KA
                    kind: capacity
                    bidDate: 2020-12-01
                    lotSeed: seed
                    volumeRmw: 20
                    factors: {ccgt: 0.8}
                    technical: {ccgt: {availability: 1}}
                    maxPrice: {1: 100000, 7: 100000, 15: 100000}
                """);
        write(
                "plants.csv",
                "plant,bidder,technology,installed_mw,grid_mw,max_hours,country,state,control_zone,gaseous_fuel,co2_g_per_kwh\n"
                        + Stream.of("P", "Q", "R")
                                .map(plant -> plant + ",Bidder " + plant + ",ccgt,12.5,12.5,,DE,BY,tennet,yes,350\n")
                                .collect(Collectors.joining()));
        write(
                "bids.csv",
                "bid,round,plant,nominal_mw,factor,price,term_years,paid\nA,KA,P,12.5,0.8,36500,7,yes\nB,KA,Q,12.5,0.8,36500,7,yes\n");
        write("obligations.csv", "bid,completed_on,function_test,outage_months\nA,,best,\nB,,,\n");
        Span years = Span.ofDays(LocalDate.of(2024, 11, 1), LocalDate.of(2026, 10, 31));
        write(
                "prices/prices.csv",
                "start,eur_per_mwh\n"
                        + years.stream()
                                .map(at -> at + (at.toString().contains("-12-10T16") ? ",450\n" : ",40\n"))
                                .collect(Collectors.joining()));
        write(
                "meters/all.csv",
                "start,P [MW],Q [MW],R [MW]\n"
                        + years.stream()
                                .filter(at -> at.toString().contains("-12-"))
                                .map(at -> at + ",12.5,0,12.5\n")
                                .collect(Collectors.joining()));
        String quotes = LocalDate.of(2024, 10, 20)
                .datesUntil(LocalDate.of(2026, 11, 1))
                .map(day -> day + ",0\n")
                .collect(Collectors.joining());
        write("gas.csv", "gas_day,eur_per_mwh\n" + quotes);
        write("co2.csv", "trading_day,eur_per_t\n" + quotes);
    }
}
