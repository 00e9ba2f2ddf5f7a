package stromvkg.securities.party;

import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.axonframework.eventhandling.EventHandler;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewTable;
import stromvkg.events.EventType;
import stromvkg.formats.bank.BankAccount;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.securities.Holder;

/** Each holder's bank account, and the last day whose receipts its staff has recorded in full. */
@Projection
public class Holders {
    @EventType("securities.bank-account-set")
    record BankAccountSet(Holder holder, BankAccount account) {}

    @EventType("securities.books-closed")
    public record BooksClosed(Holder holder, LocalDate through) {}

    /** A holder's settings; both are absent until its staff has given them. */
    public record Books(
            Holder holder,
            @Nullable BankAccount account,
            @Nullable LocalDate closedThrough) {}

    private final ViewTable<Books> table;

    Holders(JdbcClient jdbc) {
        table = new ViewTable<>(jdbc, "view_holder", Books.class);
    }

    public Books get(Holder holder) {
        return table.find(holder.code()).orElse(new Books(holder, null, null));
    }

    /** The § 45(2) Nr. 2 account, without which no money comes in or goes out. */
    public BankAccount bankAccount(Holder holder) {
        return Optional.ofNullable(get(holder).account())
                .orElseThrow(() -> Refusal.conflict(
                        Finding.of("no-bank-account", holder.title() + " has not named its bank account.")
                                .withRemedy("Set it first: PUT " + Staff.routes(holder) + "/bank-account.")));
    }

    public Map<Holder, BankAccount> bankAccounts() {
        return given(Books::account);
    }

    public Map<Holder, LocalDate> closedDays() {
        return given(Books::closedThrough);
    }

    @EventHandler
    void on(BankAccountSet event) {
        table.put(
                event.holder().code(),
                new Books(event.holder(), event.account(), get(event.holder()).closedThrough()));
    }

    @EventHandler
    void on(BooksClosed event) {
        table.put(
                event.holder().code(),
                new Books(event.holder(), get(event.holder()).account(), event.through()));
    }

    private <T> Map<Holder, T> given(Function<Books, @Nullable T> setting) {
        Map<Holder, T> values = new TreeMap<>();
        for (Books books : table.all().list()) {
            T value = setting.apply(books);
            if (value != null) {
                values.put(books.holder(), value);
            }
        }
        return values;
    }
}
