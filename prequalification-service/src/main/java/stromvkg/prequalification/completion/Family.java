package stromvkg.prequalification.completion;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stromvkg.events.prequalification.CompletionDecided;
import stromvkg.events.prequalification.CompletionStated;
import stromvkg.prequalification.review.Verdict;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.prequalification.CompletionTimetable;
import stromvkg.rules.prequalification.PrequalificationReading;

/**
 * §§ 56 and 63: the completions of an award and of its parts on a day, and what follows for them without the TSO.
 *
 * <p>One member leads: its papers prove the awarded plants for all that stand on them. A member whose plants are all
 * replaced needs no papers. Each member needs its own § 44 security. No result takes its date from the day of the
 * look, so it is the same however late the news comes.
 */
final class Family {
    /** One obligation. */
    record Member(Holding holding, CompletionView view, Security security) {
        BidId bid() {
            return view.bid();
        }

        boolean isOpen() {
            return view.status().isOpen();
        }
    }

    private final Market market;
    private final CompletionTimetable timetable;
    private final LocalDate today;
    private final Map<BidId, Member> members = new LinkedHashMap<>();

    Family(Market market, List<Member> members, LocalDate today) {
        this.market = market;
        this.timetable = new CompletionTimetable(market);
        this.today = today;
        members.forEach(member -> this.members.put(member.bid(), member));
    }

    List<Member> open() {
        return members.values().stream().filter(Member::isOpen).toList();
    }

    /** The commands that bring each open completion's holder, plants and leader up to date. */
    Stream<Object> realignment() {
        List<Member> onAwardedPlants = open().stream()
                .filter(member -> replacedSince(member).isEmpty())
                .toList();
        return open().stream().flatMap(member -> realign(member, onAwardedPlants));
    }

    private Stream<Object> realign(Member member, List<Member> onAwardedPlants) {
        Completion.Award was = member.view().award();
        Obligation own = member.holding().on(today).obligation();
        LocalDate replacedSince = replacedSince(member).orElse(null);
        Member former = leaderOf(member);
        Member leader = heirOf(former, onAwardedPlants).orElse(former);
        boolean leads = replacedSince == null && leader.equals(member);
        Completion.Award next = new Completion.Award(
                leads ? own.withMembers(toProve(former, onAwardedPlants)) : own,
                was.bidDate(),
                was.awardedOn(),
                leads ? former.view().award().sites() : was.sites(),
                replacedSince != null ? was.follows() : leads ? null : leader.bid(),
                replacedSince);
        Completion.Submitted papers = former.view().submission();
        return Stream.concat(
                next.equals(was) ? Stream.empty() : Stream.of(new Completion.Replace(member.bid(), next)),
                leads && !former.equals(member) && papers != null
                        ? Stream.of(new Completion.TakeOverPapers(
                                member.bid(), former.view().progress(), papers))
                        : Stream.empty());
    }

    /**
     * See {@link PrequalificationReading#REPLACEMENT_COMPLETES}. Papers that came before a later year's replacement
     * give earlier rights, so they are decided first, unless the TSO has found fault with them.
     */
    private Optional<LocalDate> replacedSince(Member member) {
        Progress papers = leaderOf(member).view().progress();
        boolean papersCount = !member.holding().forms().get(0).awardedPlants().isEmpty()
                && papers.completeSince() != null
                && papers.review().unansweredCure().isEmpty();
        return Optional.ofNullable(member.view().award().replacedSince())
                .or(() -> member.holding()
                        .replacedSince()
                        .filter(day -> !day.isAfter(today) && !day.isAfter(finalDeadline(member)))
                        .filter(day -> !papersCount
                                || day.isBefore(market.firstDeliveryYear().firstDay())));
    }

    /** A part is not held up by a leader that has ended, has left the plants, or does not post its own security. */
    private Optional<Member> heirOf(Member leader, List<Member> onAwardedPlants) {
        Stream<Member> others = onAwardedPlants.stream()
                .filter(other -> !other.equals(leader) && !other.holding().isComingOn(today))
                .sorted(Comparator.comparing(other -> other.security().postedOn() == null));
        if (leader.view().status() == Completion.Status.AWARD_ENDED
                || replacedSince(leader).isPresent()) {
            return others.findFirst();
        }
        if (!leader.isOpen() || leader.view().progress().completeSince() == null) {
            return Optional.empty();
        }
        LocalDate last = finalDeadline(leader);
        Security security = leader.security();
        boolean inDefault = security.postedOn() == null && security.missingOn() != null;
        return others.filter(other -> security.wasMissingOn(last)
                        ? !other.security().wasMissingOn(last)
                        : inDefault && other.security().wasPostedBy(last))
                .findFirst();
    }

    /** § 62(1) Nr. 2 and 3: each awarded plant with what all members have on it today, which never grows. */
    private List<Obligation.Member> toProve(Member leader, List<Member> onAwardedPlants) {
        List<Obligation.Member> shares = onAwardedPlants.stream()
                .filter(member -> !member.holding().isComingOn(today))
                .flatMap(member -> member.holding().on(today).awardedMembers())
                .toList();
        List<Obligation.Member> before = leader.view().award().obligation().members();
        List<Obligation.Member> left = before.stream()
                .flatMap(plant -> Stream.ofNullable(shrunk(plant, shares)))
                .toList();
        return left.isEmpty() ? before : left;
    }

    private static Obligation.@Nullable Member shrunk(Obligation.Member whole, List<Obligation.Member> shares) {
        List<Obligation.Member> own = shares.stream()
                .filter(share -> share.plant().id().equals(whole.plant().id()))
                .toList();
        ReducedMw reduced = ReducedMw.sum(own.stream().map(Obligation.Member::reducedMw));
        if (reduced.compareTo(whole.reducedMw()) >= 0) {
            return whole;
        }
        BigDecimal nominal = own.stream().map(Obligation.Member::nominalMw).reduce(BigDecimal.ZERO, BigDecimal::add);
        return own.isEmpty()
                ? null
                : new Obligation.Member(
                        whole.plant(), nominal, whole.factor(), reduced, whole.availability(), whole.efficiency());
    }

    /** The first decision that has become certain. It may bring about others. */
    Optional<Completion.Settle> nextDecision() {
        return open().stream()
                .flatMap(
                        member -> asItsParent(member)
                                .or(() -> member.holding().isComingOn(today) ? Optional.empty() : onItsOwn(member))
                                .stream())
                .findFirst();
    }

    /** What was met or refused while a part was still in its parent holds for the part. */
    private Optional<Completion.Settle> asItsParent(Member part) {
        LocalDate since = part.holding().since();
        return Optional.ofNullable(part.holding().parent())
                .map(parent -> members.get(parent.bid()))
                .map(parent -> parent.view().decision())
                .filter(decided -> decided.metOn() == null
                        ? !decided.decidedOn().isAfter(since)
                        : decided.metOn().isBefore(since) && part.security().wasPostedBy(decided.metOn()))
                .map(decided -> sharing(part, decided));
    }

    private Optional<Completion.Settle> onItsOwn(Member member) {
        Member leader = leaderOf(member);
        boolean replaced = member.view().award().replacedSince() != null;
        CompletionDecided ofLeader = replaced ? null : leader.view().decision();
        if (ofLeader != null && !ofLeader.accepted()) {
            return Optional.of(sharing(member, ofLeader));
        }
        LocalDate last = finalDeadline(member);
        LocalDate readyOn = readyOn(member);
        if (today.isAfter(last) && (readyOn == null || member.security().wasMissingOn(last))) {
            return Optional.of(refusal(member, last));
        }
        if (readyOn == null || !member.security().wasPostedBy(last) || (!replaced && ofLeader == null)) {
            return Optional.empty();
        }
        LocalDate metOn = Collections.max(List.of(readyOn, member.security().earliest()));
        LocalDate decidedOn = ofLeader == null ? metOn : Collections.max(List.of(metOn, ofLeader.decidedOn()));
        CompletionTimetable.Outcome outcome =
                timetable.outcome(readyOn, member.security().postedOn(), isDeferred(member), decidedOn);
        return Optional.of(settle(
                new CompletionDecided(
                        member.bid(),
                        member.view().bidder(),
                        true,
                        decidedOn,
                        outcome.metOn(),
                        outcome.deadline(),
                        outcome.inTime(),
                        outcome.rightsFrom()),
                replaced
                        ? "The awarded plants are replaced by fully prequalified ones."
                        : "The plants are accepted with " + leader.bid() + ".",
                "completion-grant",
                replaced
                        ? outcome.derivation().decidedBy(PrequalificationReading.REPLACEMENT_COMPLETES)
                        : outcome.derivation()));
    }

    /** § 64(1) Nr. 2: how an open completion stands on a day. */
    CompletionStated statement(Member member, LocalDate day) {
        LocalDate readyOn = Objects.requireNonNullElse(readyOn(member), day);
        return new CompletionStated(
                member.bid(),
                timetable.deadline(isDeferred(member)),
                Collections.max(List.of(readyOn, member.security().earliest())),
                day);
    }

    /** Whether only the securities service can tell if the requirements were met by the end of a day. */
    boolean hangsOnSecurity(Member member, LocalDate day) {
        LocalDate readyOn = readyOn(member);
        return readyOn != null
                && !readyOn.isAfter(day)
                && !member.holding().isComingOn(today)
                && member.security().isUnknownFor(day);
    }

    LocalDate finalDeadline(Member member) {
        return timetable.finalDeadline(member.view().award().obligation().termYears());
    }

    /** The day from which nothing but the security can be lacking. */
    private @Nullable LocalDate readyOn(Member member) {
        LocalDate replacedSince = member.view().award().replacedSince();
        return replacedSince != null
                ? replacedSince
                : leaderOf(member).view().progress().completeSince();
    }

    private boolean isDeferred(Member member) {
        return leaderOf(member).view().progress().isDeferred(member.security(), timetable);
    }

    private Member leaderOf(Member member) {
        BidId follows = member.view().award().follows();
        return follows == null ? member : Objects.requireNonNull(members.get(follows));
    }

    /** § 63(3) Nr. 1 and 3. */
    private Completion.Settle refusal(Member member, LocalDate last) {
        return settle(
                new CompletionDecided(
                        member.bid(),
                        member.view().bidder(),
                        false,
                        last.plusDays(1),
                        null,
                        timetable.deadline(isDeferred(member)),
                        false,
                        null),
                "The requirements were not met by " + last + ".",
                "final-deadline",
                null);
    }

    private Completion.Settle sharing(Member member, CompletionDecided decided) {
        return settle(
                copy(decided, member.view().award().obligation()),
                "The decision on " + decided.bid() + " holds for this part.",
                decided.accepted() ? "completion-grant" : "completion-refusal",
                null);
    }

    static CompletionDecided copy(CompletionDecided decided, Obligation to) {
        return new CompletionDecided(
                to.bid(),
                to.bidder(),
                decided.accepted(),
                decided.decidedOn(),
                decided.metOn(),
                decided.deadline(),
                decided.inTime(),
                decided.rightsFrom());
    }

    private Completion.Settle settle(
            CompletionDecided decision, String reasons, String rule, @Nullable Derivation rights) {
        return new Completion.Settle(
                decision.bid(),
                decision,
                new Completion.Reasoned(
                        decision.bid(),
                        new Verdict(decision.accepted(), reasons, null, null),
                        market.part("prequalification").section(rule),
                        null,
                        rights,
                        null));
    }
}
