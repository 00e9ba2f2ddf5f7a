package stromvkg.securities.account;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import stromvkg.events.securities.SecurityUsed;
import stromvkg.rules.common.Money;
import stromvkg.rules.securities.Ground;
import stromvkg.rules.securities.Holder;
import stromvkg.securities.ledger.Account;
import stromvkg.securities.ledger.Book;
import stromvkg.securities.ledger.Posting;
import stromvkg.securities.ledger.Purpose;
import stromvkg.securities.ledger.Reason;

class LedgerPropertiesTest {

    @Property(seed = "41", tries = 100)
    void theBooksBalance(@ForAll long seed, @ForAll long network) {
        Office office = RandomHistory.jumbled(seed, network);
        Map<Account, Money> running = new HashMap<>();
        for (AccountEvent.Booked booked : office.events(AccountEvent.Booked.class)) {
            Posting posting = booked.posting();
            running.merge(posting.credit(), posting.amount(), Money::plus);
            Money left = running.merge(posting.debit(), posting.amount().negate(), Money::plus);
            if (Set.of(Book.DEPOSITS, Book.REFUNDS, Book.TRANSFERS, Book.PAYOUTS)
                    .contains(posting.debit().book())) {
                assertThat(left.signum())
                        .as("%s overdraws its account", posting)
                        .isNotNegative();
            }
        }
        for (Holder holder : Holder.values()) {
            Deposits books = new Deposits(
                    office.postings().stream()
                            .filter(posting -> posting.holder() == holder)
                            .toList(),
                    Set.of());
            assertThat(books.balance(account -> account.book() == Book.TRANSFERS))
                    .isEqualTo(Money.ZERO);
            assertThat(books.balance(account -> account.book() == Book.GUARANTEES)
                            .negate())
                    .as("deeds in custody")
                    .isEqualTo(books.balance(account -> account.book() == Book.DEPOSITS && !account.inCash()));
            assertThat(books.balance(account -> account.book() == Book.SUSPENSE).negate())
                    .as("cash received")
                    .isEqualTo(books.balance(account -> account.inCash()
                            && Set.of(Book.DEPOSITS, Book.REFUNDS, Book.PAYOUTS, Book.FEES, Book.PROCEEDS)
                                    .contains(account.book())));
        }
        assertThat(office.postings()).extracting(Posting::id).doesNotHaveDuplicates();
    }

    @Property(seed = "46", tries = 100)
    void noSecurityIsBothReturnedAndUsed(@ForAll long seed, @ForAll long network) {
        Office office = RandomHistory.jumbled(seed, network);
        Set<String> closed = new HashSet<>();
        for (Object event : office.events) {
            if (event instanceof AccountEvent.PurposeClosed end) {
                assertThat(closed.add(end.bid() + " " + end.purpose()))
                        .as("a security ends once")
                        .isTrue();
            } else if (event instanceof SecurityUsed used && used.amount().signum() > 0) {
                assertThat(closed).doesNotContain(used.bid() + " " + Purpose.of(used.kind()));
            }
        }
        for (AccountEvent.GuaranteeAccepted accepted : office.events(AccountEvent.GuaranteeAccepted.class)) {
            assertThat(Money.sum(office.postings().stream()
                            .filter(posting ->
                                    accepted.id().equals(posting.debit().guarantee())
                                            && Set.of(Reason.RETURNED, Reason.USED)
                                                    .contains(posting.cause().reason()))
                            .map(Posting::amount)))
                    .isLessThanOrEqualTo(accepted.deed().amount());
        }
        assertThat(Money.sum(office.events(SecurityUsed.class).stream().map(SecurityUsed::amount)))
                .isEqualTo(office.balance(
                        account -> account.book() == Book.PROCEEDS && account.purpose() != Purpose.PENALTY));
        assertThat(office.events(SecurityUsed.class).stream()
                        .map(SecurityUsed::claim)
                        .filter(Objects::nonNull))
                .doesNotHaveDuplicates();
        assertThat(office.balance(account -> account.book() == Book.DEPOSITS))
                .as("held when all is over")
                .isEqualTo(Money.ZERO);
    }

    @Property(seed = "47", tries = 100)
    void repeatedAndReorderedMessagesChangeNoBalance(@ForAll long seed, @ForAll long network) {
        assertThat(balances(RandomHistory.jumbled(seed, network))).isEqualTo(balances(RandomHistory.orderly(seed)));
    }

    @Property(seed = "56", tries = 100)
    void transfersConserveWhatIsOwed(@ForAll long seed, @ForAll long network) {
        Office office = RandomHistory.jumbled(seed, network);
        assertThat(Money.sum(office.dossiers.keySet().stream()
                        .map(bid -> office.dues(bid).amount(Purpose.PERFORMANCE_SECURITY))))
                .isEqualTo(office.events(Fact.Awarded.class).isEmpty() ? Money.ZERO : RandomHistory.PERFORMANCE);
    }

    @Test
    void theHistoriesReachEveryGround() {
        assertThat(IntStream.range(0, 400)
                        .mapToObj(RandomHistory::orderly)
                        .flatMap(office -> office.postings().stream())
                        .flatMap(posting -> Stream.ofNullable(posting.cause().ground()))
                        .distinct())
                .containsExactlyInAnyOrder(Ground.values());
    }

    private static Map<Account, Money> balances(Office office) {
        Map<Account, Money> balances = new HashMap<>();
        Arrays.stream(Book.values())
                .forEach(book -> balances.putAll(new Deposits(office.postings(), Set.of()).open(book)));
        return balances;
    }
}
