package stromvkg.settlement.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.axonframework.test.aggregate.AggregateTestFixture;
import org.junit.jupiter.api.Test;
import stromvkg.events.settlement.ClaimOverdue;
import stromvkg.events.settlement.ClaimPaid;
import stromvkg.formats.bank.PaymentReference;
import stromvkg.formats.invoice.Invoice;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.prequalification.Address;
import stromvkg.rules.settlement.Interest;
import stromvkg.rules.settlement.RateTable;
import stromvkg.settlement.setup.Issuer;
import stromvkg.settlement.setup.PositionKind;

/** A statement that leaves 100 EUR to pay, of which shortfall payments and penalty make up more. */
class DocumentTest {
    private static final String NUMBER = "TEN-2033-000001";
    private static final LocalDate DUE = LocalDate.of(2033, 2, 11);
    private static final BidId BID = new BidId("A");
    private static final BidderId BIDDER = new BidderId("alpha");
    private static final IssuedDocument STATEMENT = statement();

    private final AggregateTestFixture<Document> fixture = new AggregateTestFixture<>(Document.class);

    private static IssuedDocument statement() {
        Draft draft = Draft.of(
                DocumentKind.PROVISIONAL_STATEMENT,
                new Draft.Matter(BID, BIDDER, new DeliveryYear(2031), null, null),
                List.of(),
                List.of(position(PositionKind.REMUNERATION, "400"), position(PositionKind.FUNCTION_PENALTY, "-500")));
        Address address = new Address("Weg 1", "1", "Ort", "DE");
        return new IssuedDocument(
                NUMBER,
                "run",
                ControlZone.TENNET,
                DUE.minusDays(14),
                DUE,
                PaymentReference.of(NUMBER),
                draft,
                new Issuer("T", address, "", "", "", "", "", "", Map.of()),
                new Invoice.Party("A", address, "", null),
                "",
                new IssuedDocument.InterestTerms(RateTable.Kind.BASE_RATE, DUE.plusDays(3)),
                List.of(),
                null,
                List.of(),
                List.of(),
                "");
    }

    private static Position position(PositionKind kind, String euros) {
        return new Position(kind, null, Money.of(euros), Money.ZERO, Money.of(euros), BigDecimal.ZERO);
    }

    private static Entry payment(String euros, int daysLate) {
        return new Entry(Entry.Means.PAYMENT, Money.of(euros), DUE.plusDays(daysLate), "bank");
    }

    @Test
    void theLastPartPaysTheClaim() {
        fixture.given(new Document.Issued(STATEMENT), new Document.Booked(NUMBER, payment("60", 0)))
                .when(new Document.Book(NUMBER, payment("40", 1)))
                .expectEvents(
                        new Document.Booked(NUMBER, payment("40", 1)),
                        new ClaimPaid(NUMBER, BID, BIDDER, DUE.plusDays(1)));
    }

    @Test
    void moreThanIsOpenIsRefused() {
        fixture.given(new Document.Issued(STATEMENT))
                .when(new Document.Book(NUMBER, payment("100.01", 0)))
                .expectException(Refusal.class)
                .expectNoEvents();
    }

    @Test
    void theSecurityIsCalledOnlyForWhatIsStillOpen() {
        fixture.given(new Document.Issued(STATEMENT), new Document.Booked(NUMBER, payment("60", 0)))
                .when(new Document.DeclareOverdue(NUMBER))
                .expectEvents(
                        new Document.BecameOverdue(NUMBER),
                        new ClaimOverdue(NUMBER, BID, BIDDER, ControlZone.TENNET, Money.of("40"), DUE));
    }

    @Test
    void aPaidClaimNeverBecomesOverdue() {
        fixture.given(new Document.Issued(STATEMENT), new Document.Booked(NUMBER, payment("100", 0)))
                .when(new Document.DeclareOverdue(NUMBER))
                .expectNoEvents();
    }

    @Test
    void eachPartBearsInterestUntilItsOwnDayAndACorrectedPartNone() {
        Account account = Account.of(STATEMENT)
                .with(payment("10", 2))
                .with(payment("20", 5))
                .with(new Entry(Entry.Means.CORRECTION, Money.of("30"), DUE.plusDays(6), "other"));
        assertThat(account.debts(DUE.plusDays(9)))
                .containsExactly(
                        new Interest.Debt(Money.of("20"), DUE.plusDays(3), DUE.plusDays(5)),
                        new Interest.Debt(Money.of("40"), DUE.plusDays(3), DUE.plusDays(9)));
    }
}
