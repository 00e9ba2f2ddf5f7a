package stromvkg.auction.publication;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import stromvkg.auction.round.RoundState;
import stromvkg.formats.document.DataTable;
import stromvkg.formats.document.XlsxExport;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.RoundId;
import stromvkg.rules.market.RoundKind;
import stromvkg.rules.readings.ChosenReadings;
import stromvkg.rules.readings.ReadingSwitch;

/**
 * § 51(1): the result of a round for everyone. With the seed, anyone can check the hash in the notice, and each lot.
 *
 * @param awardedRmw in the clearing; awards on a court's order come on top, and change none of these figures
 * @param notifiedOn the day on which the awards count as notified (§ 51(2))
 * @param readings the values of the switches under which it was cleared
 */
public record PublicResult(
        RoundId round,
        RoundKind kind,
        LocalDate bidDate,
        LocalDate publishedOn,
        LocalDate notifiedOn,
        ReducedMw volumeRmw,
        ReducedMw awardedRmw,
        @Nullable Money lowestPrice,
        @Nullable Money highestPrice,
        String lotSeed,
        String lotSeedHash,
        List<PublishedAward> awards,
        Map<String, String> readings) {

    static PublicResult of(RoundState round, List<PublishedAward> awards, Market market) {
        RoundState.Outcome outcome = round.outcome();
        return new PublicResult(
                round.id(),
                round.draft().kind(),
                round.bidDate(),
                outcome.publishedOn(),
                outcome.notifiedOn(),
                round.announced().volume().rmw(),
                outcome.asPastRound().awarded(),
                outcome.lowestPrice(),
                outcome.highestPrice(),
                outcome.lotSeed(),
                round.announced().lotSeedHash(),
                awards,
                market.readingsOf(round.setUp()).codes(ReadingSwitch.Subject.ROUND));
    }

    /** A German workbook: the round's figures, then a row for each plant of each award. */
    byte[] toXlsx() {
        DataTable figures = DataTable.of("Angabe", "Wert")
                .row("Ausschreibung", round.value())
                .row("Art", GermanTerms.of(kind))
                .row("Gebotstermin", bidDate)
                .row("Bekanntgabe", publishedOn)
                .row("Gilt als bekannt gegeben am", notifiedOn)
                .row("Ausschreibungsvolumen (rMW)", volumeRmw)
                .row("Bezuschlagte reduzierte Leistung (rMW)", awardedRmw)
                .row("Niedrigster bezuschlagter Gebotswert (€/rMW/a)", lowestPrice)
                .row("Höchster bezuschlagter Gebotswert (€/rMW/a)", highestPrice)
                .row("Startwert des Loses", lotSeed)
                .row("SHA-256 des Startwerts", lotSeedHash)
                .row("Auslegung", ChosenReadings.inOneLine(readings));
        DataTable plants = DataTable.of(
                "Zuschlagsnummer",
                "Bieter",
                "Gebot",
                "Anlage",
                "Standort",
                "MaStR-Nummern",
                "Reduzierte Leistung (rMW)",
                "Verpflichtungszeitraum (Jahre)",
                "Bekanntgabe",
                "Nach § 83");
        for (PublishedAward award : awards) {
            award.plants()
                    .forEach(plant -> plants.row(
                            award.awardNumber(),
                            award.bidderName(),
                            award.bid().value(),
                            plant.plant().value(),
                            plant.site(),
                            plant.mastrNumbersInOneLine(),
                            plant.reducedMw(),
                            award.termYears(),
                            award.publishedOn(),
                            award.byCourtOrder() ? "ja" : "nein"));
        }
        return new XlsxExport()
                .sheet("Ergebnis", figures)
                .sheet("Zuschläge", plants)
                .toBytes();
    }
}
