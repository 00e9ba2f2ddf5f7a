package stromvkg.rules.obligation;

import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.market.Round;

/** § 56: a market's obligations in memory, for the offline commands. Consent, evidence and approval are taken as given. */
public final class Register {
    private final Market market;
    private final List<Round> rounds;
    private final Map<BidId, Life> lives = new LinkedHashMap<>();
    private final Map<BidId, BidId> awardOfPart = new HashMap<>();

    /** @param rounds in their order, as set up or as announced */
    public Register(Market market, List<Round> rounds, List<Obligation> awarded) {
        this.market = market;
        this.rounds = List.copyOf(rounds);
        awarded.forEach(obligation -> lives.put(obligation.bid(), Life.awarded(market, obligation, LocalDate.EPOCH)));
    }

    /**
     * Applies a transfer as if approved on the day on which the period to apply ends, or refuses it and changes nothing.
     *
     * @return the id of the obligation that has the new holder or the new plants
     */
    public BidId apply(Transfer transfer, Map<PlantId, Plant> plants) {
        BidId id = transfer.obligation();
        Life life = lives.get(id);
        if (life == null) {
            throw Refusal.invalid(Finding.of("unknown-obligation", "There is no obligation " + id + ".")
                    .at("obligation"));
        }
        BidId award = awardOf(id);
        BidId partId = Transfers.partId(award, Collections.frequency(awardOfPart.values(), award) + 1);
        Surroundings around = new Surroundings(
                new TransferProcedure(market).endOfLead(transfer.from()),
                rounds,
                plants,
                year -> inYear(year).stream()
                        .filter(other -> !other.bid().equals(id))
                        .flatMap(other -> other.members().stream())
                        .toList());
        Succession succession =
                new Transfers(market).plan(life, transfer, partId, around).orRefuse();
        lives.put(id, life.with(succession.kept()));
        if (succession.part() != null) {
            lives.put(partId, life.part(succession.part()));
            awardOfPart.put(partId, award);
        }
        return succession.changed().obligation().bid();
    }

    /** The obligations whose term includes the year, as they stand in it. */
    public List<Obligation> inYear(DeliveryYear year) {
        return lives.values().stream()
                .flatMap(life -> life.inYear(market, year).stream())
                .toList();
    }

    /** The awarded bid from which an obligation stems. */
    public BidId awardOf(BidId obligation) {
        return awardOfPart.getOrDefault(obligation, obligation);
    }
}
