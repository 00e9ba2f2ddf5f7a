package stromvkg.securities.account;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import stromvkg.events.securities.SecurityFoundMissing;
import stromvkg.events.securities.SecurityPosted;
import stromvkg.events.securities.SecurityUsed;
import stromvkg.events.securities.TopUpDone;
import stromvkg.events.securities.TopUpDue;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.BidId;
import stromvkg.rules.securities.Ground;
import stromvkg.rules.securities.SecurityKind;
import stromvkg.rules.securities.Standing;
import stromvkg.securities.account.AccountEvent.Booked;
import stromvkg.securities.account.AccountEvent.GuaranteeAccepted;
import stromvkg.securities.account.AccountEvent.InsolvencyRecorded;
import stromvkg.securities.ledger.Posting;
import stromvkg.securities.ledger.Purpose;

/** All that is known about one bid: the fold of its account's events. It decides nothing. */
@JsonAutoDetect(
        fieldVisibility = Visibility.ANY,
        getterVisibility = Visibility.NONE,
        isGetterVisibility = Visibility.NONE)
public final class Dossier {
    final BidId bid;
    Set<String> factKeys = new TreeSet<>();

    Fact.@Nullable Placed placed;
    Fact.@Nullable Awarded award;
    Standing.Outcome loss = Standing.Outcome.OPEN;
    Standing.Completion completion = Standing.Completion.OPEN;
    boolean evidenceDeferred;
    boolean termSettled;
    boolean penaltyRuledOut;
    Set<LocalDate> inquiries = new TreeSet<>();

    @Nullable
    LocalDate endedFrom;

    List<Fact.PenaltyClaimed> penalties = new ArrayList<>();
    List<Fact.ClaimUnpaid> unpaidClaims = new ArrayList<>();
    Set<String> closedClaims = new TreeSet<>();
    List<Fact.Transfer> comingTransfers = new ArrayList<>();

    @Nullable
    LocalDate lastTransferOn;

    List<Posting> postings = new ArrayList<>();
    Map<String, GuaranteeAccepted> guarantees = new LinkedHashMap<>();
    Map<String, InsolvencyRecorded> insolvencies = new LinkedHashMap<>();
    Set<String> judgedReplacements = new TreeSet<>();
    Map<SecurityKind, LocalDate> postedOn = new TreeMap<>();
    Map<SecurityKind, Money> missingAtDeadline = new TreeMap<>();
    Map<Purpose, Ground> closed = new TreeMap<>();

    @Nullable
    TopUpDue topUp;

    @JsonCreator(mode = JsonCreator.Mode.PROPERTIES)
    public Dossier(@JsonProperty("bid") BidId bid) {
        this.bid = bid;
    }

    public BidId bid() {
        return bid;
    }

    /** The bid's terms; none while only later facts about it have arrived. */
    public Optional<Fact.Terms> terms() {
        return award != null
                ? Optional.of(award.terms())
                : Optional.ofNullable(placed).map(Fact.Placed::terms);
    }

    public Deposits deposits() {
        return new Deposits(postings, insolvencies.keySet());
    }

    Standing.Outcome outcome() {
        return award != null ? Standing.Outcome.AWARDED : loss;
    }

    void apply(Object event) {
        if (event instanceof Fact fact) {
            factKeys.add(fact.key());
            note(fact);
        } else if (event instanceof Booked booked) {
            postings.add(booked.posting());
        } else if (event instanceof GuaranteeAccepted accepted) {
            guarantees.put(accepted.id(), accepted);
        } else if (event instanceof InsolvencyRecorded insolvency) {
            insolvencies.put(insolvency.guarantee(), insolvency);
        } else if (event instanceof AccountEvent.ReplacementJudged judged) {
            judgedReplacements.add(judged.guarantee());
        } else if (event instanceof AccountEvent.DeadlineJudged judged) {
            missingAtDeadline.put(judged.kind(), judged.missing());
        } else if (event instanceof AccountEvent.DeadlineReopened reopened) {
            missingAtDeadline.remove(reopened.kind());
            postedOn.remove(reopened.kind());
        } else if (event instanceof AccountEvent.PurposeClosed ended) {
            closed.put(ended.purpose(), ended.ground());
        } else if (event instanceof AccountEvent.TransferMade made) {
            comingTransfers.stream()
                    .filter(transfer -> transfer.id().equals(made.transfer()))
                    .forEach(transfer -> lastTransferOn = transfer.from());
            comingTransfers.removeIf(transfer -> transfer.id().equals(made.transfer()));
            award = made.award();
        } else if (event instanceof SecurityPosted posted) {
            postedOn.put(posted.kind(), posted.postedOn());
        } else if (event instanceof SecurityFoundMissing missing) {
            inquiries.remove(missing.day());
        } else if (event instanceof SecurityUsed used && used.claim() != null) {
            closedClaims.add(used.claim());
        } else if (event instanceof TopUpDue due) {
            topUp = due;
        } else if (event instanceof TopUpDone) {
            topUp = null;
        }
    }

    private void note(Fact fact) {
        if (fact instanceof Fact.Placed noted) {
            placed = noted;
        } else if (fact instanceof Fact.Lost lost) {
            loss = lost.outcome();
        } else if (fact instanceof Fact.Awarded awarded) {
            award = awarded;
        } else if (fact instanceof Fact.EvidenceDeferred) {
            evidenceDeferred = true;
        } else if (fact instanceof Fact.Completed completed) {
            completion = completed.completion();
        } else if (fact instanceof Fact.Ended ended) {
            endedFrom = ended.from();
        } else if (fact instanceof Fact.PenaltyClaimed penalty) {
            penalties.add(penalty);
        } else if (fact instanceof Fact.ClaimUnpaid claim) {
            unpaidClaims.add(claim);
        } else if (fact instanceof Fact.ClaimSettled claim) {
            closedClaims.add(claim.claim());
        } else if (fact instanceof Fact.TermOver) {
            termSettled = true;
        } else if (fact instanceof Fact.Inquired inquiry) {
            inquiries.add(inquiry.day());
        } else if (fact instanceof Fact.NoPenalty) {
            penaltyRuledOut = true;
        } else if (fact instanceof Fact.Transfer transfer) {
            comingTransfers.add(transfer);
        }
    }
}
