package stromvkg.securities.account;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.RoundId;
import stromvkg.rules.market.RoundKind;
import stromvkg.rules.rulebook.Rulebook;
import stromvkg.rules.securities.Guarantee;
import stromvkg.rules.securities.GuaranteeChecks;
import stromvkg.rules.securities.Holder;
import stromvkg.rules.securities.Standing;
import stromvkg.securities.account.Fact.Transfer.Share;
import stromvkg.securities.ledger.Account;
import stromvkg.securities.ledger.Book;
import stromvkg.securities.ledger.Posting;
import stromvkg.securities.ledger.Purpose;

/**
 * The life of one bid, drawn from a seed. A second seed decides only how each day's messages arrive: those of one
 * service in their order, those of different services in any, and any of them more than once.
 */
final class RandomHistory {
    static final BidId BID = new BidId("bid");
    static final BidderId BIDDER = new BidderId("bidder");
    static final Money PERFORMANCE = Money.of("1000.01");

    private final Office office;
    private final Random life;
    private final @Nullable Random network;
    private final List<Fact> delivered = new ArrayList<>();
    private LocalDate day = LocalDate.of(2026, 9, 7);

    private RandomHistory(long seed, @Nullable Random network) {
        this.life = new Random(seed);
        this.network = network;
        this.office = new Office(life.nextBoolean() ? Rulebook.STROMVKG_2026 : Rulebook.DRAFT_2026_04);
    }

    static Office orderly(long seed) {
        return new RandomHistory(seed, null).play();
    }

    static Office jumbled(long seed, long network) {
        return new RandomHistory(seed, new Random(network)).play();
    }

    private Office play() {
        int term = pick(List.of(1, 7, 15));
        Fact.Terms terms = new Fact.Terms(
                BIDDER,
                new RoundId("round"),
                pick(List.of(RoundKind.values())),
                ControlZone.AMPRION,
                day.plusDays(1),
                term);
        arrive(List.of(new Fact.Placed(BID, terms, Money.of("9.56"), Money.of("300"))), List.of());
        staffWork(1);
        if (life.nextInt(4) == 0) {
            arrive(
                    List.of(new Fact.Lost(
                            BID,
                            pick(List.of(
                                    Standing.Outcome.WITHDRAWN,
                                    Standing.Outcome.EXCLUDED,
                                    Standing.Outcome.BIDDER_EXCLUDED,
                                    Standing.Outcome.NOT_AWARDED)))),
                    List.of());
            staffWork(30);
            return office;
        }
        arrive(
                List.of(new Fact.Awarded(BID, terms, day, Money.of(term == 1 ? "0" : "1500.02"), PERFORMANCE)),
                term == 1 ? List.of(new Fact.Completed(BID, Standing.Completion.IN_TIME)) : List.of());
        staffWork(20);
        staffWork(20);
        transfer("early", day);
        day = LocalDate.of(2031, 11, 3);
        office.reviewAll(day);
        if (term > 1) {
            completion();
        }
        for (int year = 0; year < 3; year++) {
            staffWork(200);
            transfer("year-" + year, day.plusDays(life.nextInt(100)));
            staffWork(200);
            BidId bid = anyBid();
            arrive(
                    List.of(),
                    List.of(new Fact.ClaimUnpaid(
                            bid,
                            "claim-" + year,
                            life.nextInt(4) == 0
                                    ? BIDDER
                                    : office.dues(bid).terms().bidder(),
                            amountUpTo(PERFORMANCE))));
        }
        for (BidId bid : List.copyOf(office.dossiers.keySet())) {
            arrive(List.of(new Fact.Ended(bid, day)), List.of(new Fact.TermOver(bid)));
        }
        staffWork(30);
        office.reviewAll(day.plusYears(1));
        return office;
    }

    private void completion() {
        Standing.Completion result =
                pick(List.of(Standing.Completion.IN_TIME, Standing.Completion.LATE, Standing.Completion.REFUSED));
        Money whole = office.dues(BID).amount(Purpose.REALISATION_SECURITY);
        List<Fact> register = new ArrayList<>();
        if (result != Standing.Completion.IN_TIME) {
            arrive(
                    List.of(new Fact.PenaltyClaimed(
                            BID, whole.times(new BigDecimal("0.125")), day.plusDays(14), false)),
                    List.of());
            staffWork(40);
            boolean refused = result == Standing.Completion.REFUSED;
            register.add(new Fact.PenaltyClaimed(
                    BID, refused ? whole : whole.times(new BigDecimal("0.25")), day.plusDays(14), true));
            if (refused) {
                register.add(new Fact.Ended(BID, day));
            }
        }
        arrive(register, List.of(new Fact.Completed(BID, result)));
    }

    private void transfer(String id, LocalDate from) {
        if (life.nextInt(3) == 0) {
            BidId bid = anyBid();
            BidderId acquirer = new BidderId("acquirer-" + id);
            ReducedMw part = new ReducedMw(BigDecimal.valueOf(1000 + life.nextInt(7000), 3));
            arrive(
                    List.of(new Fact.Transfer(
                            bid,
                            id,
                            from,
                            life.nextBoolean()
                                    ? List.of(new Share(bid, acquirer, part))
                                    : List.of(
                                            new Share(
                                                    bid,
                                                    office.dues(bid).terms().bidder(),
                                                    ReducedMw.of("3")),
                                            new Share(new BidId(bid + "~" + id), acquirer, part)))),
                    List.of());
        }
    }

    /** Payments, guarantees, insolvencies, mistakes and pay-outs, and then up to so many days go by. */
    private void staffWork(int days) {
        for (int i = life.nextInt(6); i > 0; i--) {
            BidId bid = anyBid();
            Dues dues = office.dues(bid);
            Purpose purpose = pick(dues.purposes());
            Holder holder = dues.holder(purpose);
            Money amount = life.nextBoolean() ? dues.amount(purpose) : amountUpTo(dues.amount(purpose));
            List<Posting> postings = dues.dossier().postings;
            List<String> guarantees = List.copyOf(dues.dossier().guarantees.keySet());
            List<Map.Entry<Account, Money>> refunds =
                    List.copyOf(dues.dossier().deposits().open(Book.REFUNDS).entrySet());
            int kind = life.nextInt(10);
            Instruction instruction;
            if (kind < 3) {
                LocalDate until = purpose.kind()
                        .map(k -> new GuaranteeChecks(office.rules.market())
                                .mustRunUntil(
                                        k, dues.terms().bidDate(), dues.terms().termYears()))
                        .orElse(day);
                instruction = new Instruction.GiveGuarantee(
                        holder,
                        "G" + life.nextInt(),
                        purpose,
                        new Guarantee(
                                "1",
                                "Bank",
                                Guarantee.Licence.CREDIT_INSTITUTION,
                                "DE",
                                amount,
                                until,
                                EnumSet.allOf(Guarantee.Clause.class)),
                        day,
                        List.of());
            } else if (kind == 3 && !guarantees.isEmpty()) {
                instruction = new Instruction.RecordInsolvency(pick(guarantees), day);
            } else if (kind == 4 && !postings.isEmpty()) {
                Posting wrong = pick(postings);
                instruction = new Instruction.Reverse(wrong.holder(), wrong.id(), "mistake");
            } else if (kind == 5 && !refunds.isEmpty()) {
                instruction = new Instruction.Refund(
                        refunds.get(0).getKey(), refunds.get(0).getValue(), "payout");
            } else {
                instruction = new Instruction.Pay(
                        purpose,
                        dues.terms().bidder(),
                        new Instruction.Receipt(
                                holder, "T" + life.nextInt(), amount, day.minusDays(life.nextInt(2)), null));
            }
            office.instruct(day, bid, instruction);
        }
        day = day.plusDays(1L + life.nextInt(days));
        office.reviewAll(day);
    }

    private void arrive(List<Fact> fromAuction, List<Fact> fromAnother) {
        List<Fact> first = new ArrayList<>(fromAuction);
        List<Fact> second = new ArrayList<>(fromAnother);
        while (!first.isEmpty() || !second.isEmpty()) {
            boolean takeSecond = first.isEmpty() || (!second.isEmpty() && network != null && network.nextBoolean());
            Fact fact = (takeSecond ? second : first).remove(0);
            delivered.add(fact);
            office.instruct(day, fact.bid(), new Instruction.Note(fact));
            while (network != null && network.nextBoolean()) {
                Fact again = delivered.get(network.nextInt(delivered.size()));
                office.instruct(day, again.bid(), new Instruction.Note(again));
            }
        }
    }

    private BidId anyBid() {
        return pick(List.copyOf(office.dossiers.keySet()));
    }

    private Money amountUpTo(Money limit) {
        return Money.of("0.01").plus(limit.times(BigDecimal.valueOf(life.nextInt(130), 2)));
    }

    private <T> T pick(List<T> options) {
        return options.get(life.nextInt(options.size()));
    }
}
