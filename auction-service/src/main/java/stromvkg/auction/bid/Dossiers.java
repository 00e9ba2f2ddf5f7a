package stromvkg.auction.bid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.springframework.stereotype.Component;
import stromvkg.auction.participant.Participants;
import stromvkg.auction.round.RoundState;
import stromvkg.events.prequalification.BidderRecorded;
import stromvkg.events.prequalification.PlantRecorded;
import stromvkg.rules.auction.FormalExclusions;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.Bid;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.market.RoundKind;

/** Puts offers together with the records of their bidders and plants, for the dry run and for the clearing alike. */
@Component
public class Dossiers {
    private final Participants participants;
    private final EarlierAwards earlierAwards;

    /** A bid with its value in the clear. */
    public record Entry(BidId id, BidderId bidder, Offer offer, Money value) {}

    /** A bid as the rules see it. */
    public record Dossier(Bid bid, FormalExclusions.Papers papers) {}

    Dossiers(Participants participants, EarlierAwards earlierAwards) {
        this.participants = participants;
        this.earlierAwards = earlierAwards;
    }

    /** With the records as of the bid date. */
    public List<Dossier> of(RoundState round, List<Entry> entries, Set<PlantId> prequalified) {
        List<PlantId> ids = entries.stream()
                .flatMap(entry -> entry.offer().plantIds().stream())
                .toList();
        return of(round, entries, participants.plants(ids, round.bidDate()), prequalified);
    }

    /** One bid before the bid date. A plant that is not the bidder's is refused like one that does not exist. */
    Dossier ofOwn(RoundState round, Entry entry) {
        List<PlantId> ids = entry.offer().plantIds();
        Map<PlantId, PlantRecorded> plants = participants.plants(ids, round.bidDate());
        Refusal.ifAny(IntStream.range(0, ids.size())
                .filter(index -> Optional.ofNullable(plants.get(ids.get(index)))
                        .filter(known -> known.plant().bidder().equals(entry.bidder()))
                        .isEmpty())
                .mapToObj(index -> Finding.of("unknown-plant", "You have no plant " + ids.get(index) + ".")
                        .at("plants[" + index + "].plant")
                        .withRemedy("Register it first. If you have just done so, try again in a moment."))
                .toList());
        Set<PlantId> prequalified =
                round.draft().kind() == RoundKind.CAPACITY ? participants.prequalified(ids, round.bidDate()) : Set.of();
        return of(round, List.of(entry), plants, prequalified).get(0);
    }

    private List<Dossier> of(
            RoundState round, List<Entry> entries, Map<PlantId, PlantRecorded> plants, Set<PlantId> prequalified) {
        Set<BidderId> bidderIds = entries.stream().map(Entry::bidder).collect(Collectors.toSet());
        Map<BidderId, BidderRecorded> bidders = participants.bidders(bidderIds, round.bidDate());
        Map<BidderId, Integer> ended = earlierAwards.roundsWithEndedAwards(bidderIds);
        List<Dossier> dossiers = new ArrayList<>();
        for (Entry entry : entries) {
            Offer offer = entry.offer();
            List<Bid.Member> members = new ArrayList<>();
            Map<PlantId, FormalExclusions.Recorded> records = new HashMap<>();
            for (Offer.Line line : offer.plants()) {
                PlantRecorded recorded =
                        Objects.requireNonNull(plants.get(line.plant()), "a bid is taken only for known plants");
                members.add(new Bid.Member(
                        asOffered(recorded.plant(), entry.bidder(), line), line.nominalMw(), line.factor()));
                records.put(
                        line.plant(),
                        new FormalExclusions.Recorded(
                                recorded.plant(), recorded.facts(), prequalified.contains(line.plant())));
            }
            BidderRecorded bidder = bidders.get(entry.bidder());
            dossiers.add(new Dossier(
                    new Bid(entry.id(), round.id(), members, entry.value(), offer.termYears()),
                    new FormalExclusions.Papers(
                            offer.declarations(),
                            offer.statedReducedMw(),
                            bidder != null && bidder.detailsComplete(),
                            ended.getOrDefault(entry.bidder(), 0),
                            records)));
        }
        return dossiers;
    }

    /** § 38(1) Nr. 6: the duration that the bid states decides the factor, and later what the plant owes. */
    private static Plant asOffered(Plant plant, BidderId bidder, Offer.Line line) {
        Integer hours =
                plant.technology().isEnergyLimited() && line.maxHours() != null ? line.maxHours() : plant.maxHours();
        return plant.offeredBy(bidder, hours);
    }
}
