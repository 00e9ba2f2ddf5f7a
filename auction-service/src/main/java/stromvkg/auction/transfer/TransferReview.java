package stromvkg.auction.transfer;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import stromvkg.auction.obligation.Obligations;
import stromvkg.auction.obligation.RegisterEntry;
import stromvkg.auction.participant.Participants;
import stromvkg.chassis.time.MarketClock;
import stromvkg.events.prequalification.BidderRecorded;
import stromvkg.events.prequalification.PlantRecorded;
import stromvkg.rules.common.Finding;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.obligation.Succession;
import stromvkg.rules.obligation.Surroundings;
import stromvkg.rules.obligation.Transfer;
import stromvkg.rules.obligation.TransferProcedure;
import stromvkg.rules.obligation.Transfers;

/** §§ 56 to 60: judges an application against the register and the records as they stand today. */
@Component
class TransferReview {
    /**
     * What speaks against an application.
     *
     * @param defects those that no document can mend
     * @param succession what an approval would bring about, where the figures allow one
     */
    record Verdict(
            List<Finding> defects,
            List<Finding> missingProofs,
            @Nullable Succession succession) {
        List<Finding> all() {
            return Stream.concat(defects.stream(), missingProofs.stream()).toList();
        }
    }

    private static final String ACROSS_A_BORDER = "across-a-border";

    private final Obligations obligations;
    private final Participants participants;
    private final ReplacementRecords records;
    private final MarketClock clock;
    private final Market market;
    private final TransferProcedure procedure;

    TransferReview(
            Obligations obligations,
            Participants participants,
            ReplacementRecords records,
            MarketClock clock,
            Market market) {
        this.obligations = obligations;
        this.participants = participants;
        this.records = records;
        this.clock = clock;
        this.market = market;
        this.procedure = new TransferProcedure(market);
    }

    /** What the future holder must bring is asked for once it has consented. */
    Verdict of(TransferFile file) {
        Transfer terms = file.terms();
        RegisterEntry entry = obligations.get(terms.obligation());
        Obligation obligation = entry.life().latest().obligation();
        if (!obligation.bidder().equals(file.giver())) {
            return new Verdict(
                    List.of(defect(
                                    "giver-not-holder",
                                    file.giver() + " has since transferred the obligation.",
                                    "transfer")
                            .at("obligation")),
                    List.of(),
                    null);
        }
        Map<PlantId, PlantRecorded> plants = new HashMap<>(participants.plants(
                terms.replacements().stream().map(Transfer.Replacement::plant).toList(), clock.today()));
        plants.values().removeIf(recorded -> !recorded.plant().bidder().equals(file.futureHolder()));
        Transfers.Plan plan = new Transfers(market)
                .plan(
                        entry.life(),
                        terms,
                        Transfers.partId(
                                entry.award(),
                                obligations.ofAward(entry.award()).size()),
                        surroundings(entry, plants));
        List<Finding> defects = new ArrayList<>(plan.defects());
        defects.addAll(againstAcquirer(file));
        if (defects.stream().noneMatch(defect -> defect.code().equals(ACROSS_A_BORDER))) {
            defects.addAll(acrossABorder(terms, obligation, plants.values()));
        }
        if (file.hasConsentOf(file.futureHolder())) {
            defects.addAll(procedure.missingPledges(terms, obligation, file.pledges()));
        }
        defects.addAll(procedure.against(
                terms.replacements().stream()
                        .flatMap(replacement -> Stream.ofNullable(plants.get(replacement.plant())))
                        .map(recorded -> new TransferProcedure.PlantRecord(
                                recorded.plant().id(),
                                records.isFullyPrequalified(recorded.plant().id()),
                                recorded.facts(),
                                recorded.plant().gaseousFuel()))
                        .toList(),
                obligation));
        return new Verdict(
                defects,
                procedure.missingProofs(
                        terms,
                        obligation,
                        file.documents().stream().map(TransferDocument::kind).toList()),
                plan.succession());
    }

    private Surroundings surroundings(RegisterEntry entry, Map<PlantId, PlantRecorded> plants) {
        List<RegisterEntry> others = obligations.withPlants(plants.keySet()).stream()
                .filter(other -> !other.id().equals(entry.id()))
                .toList();
        return new Surroundings(
                clock.today(),
                records.rounds(),
                plants.values().stream().map(PlantRecorded::plant).collect(Collectors.toMap(Plant::id, plant -> plant)),
                year -> Stream.concat(
                                others.stream()
                                        .flatMap(other -> other.life().inYear(market, year).stream())
                                        .flatMap(other -> other.members().stream()),
                                records.inIndicativeBids(year))
                        .toList());
    }

    /** § 58(3) for plants under § 18(1) Nr. 1, which only their records show to stand abroad. */
    private List<Finding> acrossABorder(Transfer terms, Obligation obligation, Collection<PlantRecorded> replacing) {
        List<PlantId> leaving = terms.leavingPlants().isEmpty()
                ? obligation.members().stream()
                        .map(member -> member.plant().id())
                        .toList()
                : terms.leavingPlants();
        Map<PlantId, PlantRecorded> recorded = participants.plants(leaving, clock.today());
        return replacing.stream()
                .filter(plant -> leaving.stream()
                        .map(recorded::get)
                        .anyMatch(old -> old == null
                                ? plant.facts().abroadInGermanZone()
                                : old.facts().isAcrossABorderFrom(plant.facts())))
                .map(plant -> defect(
                                ACROSS_A_BORDER,
                                "Plant " + plant.plant().id()
                                        + " stands in another country than the plant that it replaces.",
                                "replacement-cross-border")
                        .at("replacements"))
                .toList();
    }

    private List<Finding> againstAcquirer(TransferFile file) {
        BidderId acquirer = file.terms().acquirer();
        if (acquirer == null) {
            return List.of();
        }
        BidderRecorded recorded = participants.bidder(acquirer, clock.today()).orElse(null);
        if (recorded == null) {
            return List.of(
                    defect("unknown-acquirer", "No organisation " + acquirer + " is registered.", "acquirer-details")
                            .at("acquirer"));
        }
        return recorded.detailsComplete() || !file.hasConsentOf(acquirer)
                ? List.of()
                : List.of(defect(
                                "acquirer-details-missing",
                                "The acquirer's details and declarations are not complete.",
                                "acquirer-details")
                        .at("acquirer"));
    }

    private Finding defect(String code, String message, String rule) {
        return Finding.of(code, message).under(procedure.section(rule));
    }
}
