package stromvkg.rules.obligation;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Id;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Sha256;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.rulebook.Figure;
import stromvkg.rules.rulebook.RulebookPart;

/** §§ 56 to 59: whether an obligation can be transferred or its plant replaced, and what then stands in its place. */
public final class Transfers {
    public static final String PART = "obligation";

    /** Every defect of a transfer; if it has none, what it brings about. */
    public record Plan(List<Finding> defects, @Nullable Succession succession) {
        public Succession orRefuse() {
            Refusal.ifAny(defects);
            return Objects.requireNonNull(succession);
        }
    }

    private final Market market;
    private final RulebookPart law;

    public Transfers(Market market) {
        this.market = market;
        this.law = market.part(PART);
    }

    /** The id of an award's n-th part. A bid may not have an id of this form. */
    public static BidId partId(BidId award, int number) {
        String suffix = "~" + number;
        String stem = award.value();
        return new BidId((stem.length() + suffix.length() > Id.MAX_LENGTH ? Sha256.of(stem) : stem) + suffix);
    }

    public static boolean isPartId(String id) {
        return id.matches(".*~\\d+");
    }

    /**
     * Plans a transfer on top of those that are approved.
     *
     * @param partId the id that a split-off part gets
     */
    public Plan plan(Life life, Transfer transfer, BidId partId, Surroundings around) {
        Tenure before = life.latest();
        Obligation whole = before.obligation();
        List<Finding> defects = new ArrayList<>(timeDefects(life, transfer.from(), around.today()));
        if (whole.bidder().equals(transfer.acquirer())) {
            defects.add(
                    defect("acquirer-is-holder", "The acquirer already holds the obligation.", "transfer", "acquirer"));
        }
        if (transfer.acquirer() == null && transfer.replacements().isEmpty()) {
            defects.add(defect(
                    "nothing-changes",
                    "The application names neither an acquirer nor a replacing plant.",
                    "transfer",
                    "acquirer"));
        }
        Split split = split(whole, transfer, defects).orElse(null);
        if (split == null) {
            return new Plan(defects, null);
        }
        BidderId holder = Objects.requireNonNullElse(transfer.acquirer(), whole.bidder());
        boolean replacing = !transfer.replacements().isEmpty();
        Replacing.Result members = replacing
                ? new Replacing(market, life, transfer, split, around).into(holder, defects)
                : new Replacing.Result(split.leaving(), List.of());
        if (!defects.isEmpty()) {
            return new Plan(defects, null);
        }
        DeliveryYear from = transfer.from();
        LocalDate since = takesEffectOn(from, around.today());
        boolean partial = !split.staying().isEmpty();
        Tenure changed = new Tenure(
                from,
                since,
                successor(whole, partial ? partId : whole.bid(), holder, members.members()),
                replacing ? new Tenure.Replaced(around.today(), from) : before.replaced());
        if (!partial) {
            return new Plan(List.of(), new Succession(changed, null, members.derivations()));
        }
        Tenure rest = new Tenure(
                from, since, successor(whole, whole.bid(), whole.bidder(), split.staying()), before.replaced());
        return new Plan(List.of(), new Succession(rest, changed, members.derivations()));
    }

    /** See {@link ObligationReading#FIRST_YEAR_TRANSFER_AT_ONCE}. */
    public LocalDate takesEffectOn(DeliveryYear from, LocalDate approvedOn) {
        return from.compareTo(market.firstDeliveryYear()) <= 0 ? approvedOn : from.firstDay();
    }

    /** § 56(1): for the whole rest of the term, from the next year at the earliest. */
    private List<Finding> timeDefects(Life life, DeliveryYear from, LocalDate today) {
        if (life.ending() != null) {
            return List.of(defect(
                    "award-ended",
                    "The award has ended, from " + life.ending().from() + ".",
                    "effect-of-end",
                    "obligation"));
        }
        DeliveryYear earliest = Collections.max(
                List.of(life.latest().from(), DeliveryYear.containing(today).plus(1)));
        DeliveryYear last = life.lastYear(market);
        if (earliest.compareTo(last) > 0) {
            return List.of(
                    defect("no-year-left", "The last year of the term, " + last + ", has begun.", "transfer", "from"));
        }
        return from.compareTo(earliest) >= 0 && from.compareTo(last) <= 0
                ? List.of()
                : List.of(defect(
                        "year-out-of-range",
                        "The change can take effect from a year between " + earliest + " and " + last + ".",
                        "transfer",
                        "from"));
    }

    /** § 56(2). Empty where the size or the plants make no sense. */
    private Optional<Split> split(Obligation whole, Transfer transfer, List<Finding> defects) {
        Set<PlantId> named = new LinkedHashSet<>(transfer.leavingPlants());
        Predicate<Obligation.Member> chosen =
                member -> named.isEmpty() || named.contains(member.plant().id());
        Set<PlantId> strangers = new LinkedHashSet<>(named);
        whole.members().forEach(member -> strangers.remove(member.plant().id()));
        if (!strangers.isEmpty()) {
            defects.add(defect(
                    "not-in-obligation",
                    "The obligation is not fulfilled with " + strangers + ".",
                    "transfer",
                    "leavingPlants"));
            return Optional.empty();
        }
        ReducedMw available = Split.sum(whole.members().stream().filter(chosen).toList());
        ReducedMw capacity = Objects.requireNonNullElse(transfer.reducedMw(), available);
        if (capacity.signum() <= 0 || capacity.compareTo(available) > 0) {
            defects.add(defect(
                    "size-out-of-range",
                    "The size is above 0 and at most " + available + " rMW.",
                    "transfer",
                    "reducedMw"));
            return Optional.empty();
        }
        Split split = Split.of(whole.members(), chosen, capacity);
        Figure minimum = law.figure("minimum-part");
        ReducedMw rest = Split.sum(split.staying());
        if (!split.staying().isEmpty() && capacity.min(rest).mw().compareTo(minimum.decimal()) < 0) {
            defects.add(defect(
                    "part-too-small",
                    "The parts would have " + capacity + " and " + rest + " rMW, and each needs " + minimum.text()
                            + " rMW.",
                    "minimum-part",
                    "reducedMw"));
        }
        return Optional.of(split);
    }

    private static Obligation successor(Obligation whole, BidId id, BidderId holder, List<Obligation.Member> members) {
        return new Obligation(
                id,
                whole.round(),
                whole.roundKind(),
                holder,
                whole.bidValue(),
                whole.termYears(),
                whole.southBonus(),
                members);
    }

    private Finding defect(String code, String message, String rule, String field) {
        return Finding.of(code, message).under(law.section(rule)).at(field);
    }
}
