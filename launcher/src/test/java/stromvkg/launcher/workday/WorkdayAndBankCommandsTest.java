package stromvkg.launcher.workday;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stromvkg.formats.bank.BankAccount;
import stromvkg.formats.bank.PaymentOrder;
import stromvkg.formats.bank.SampleStatement;
import stromvkg.launcher.Main;
import stromvkg.rules.common.Money;

class WorkdayAndBankCommandsTest {
    @Test
    void printsTheWorkingDay() {
        assertThat(run("workday", "2025-12-30", "4")).containsExactly("2026-01-08", "exit 0");
        assertThat(run("workday", "8.1.2026", "-4")).containsExactly("2025-12-30", "exit 0");
        assertThat(run("workday", "--saturdays", "2025-12-30", "4")).containsExactly("2026-01-07", "exit 0");
    }

    @Test
    void namesEveryBadArgument() {
        assertThat(run("workday", "2026-02-30", "99999999"))
                .containsExactly(
                        "DATE: \"2026-02-30\" is no date. Write it like 2026-01-02.",
                        "N: 99999999 working days are too many. Give at most 25000.",
                        "exit 2");
    }

    @Test
    void printsARowPerTransaction(@TempDir Path folder) throws IOException {
        BankAccount account = BankAccount.sample("Holder", 1);
        Path file = Files.write(
                folder.resolve("statement.xml"),
                new SampleStatement(account, LocalDate.of(2026, 9, 8))
                        .credit(Money.of("956"), account, "Fee, bid 1")
                        .debit(new PaymentOrder.Transfer("1", account, Money.of("0.5"), "Refund"))
                        .toXml());
        assertThat(run("read", "bank", file.toString()))
                .containsExactly(
                        "booking_date,amount,reference",
                        "2026-09-08,956.00,\"Fee, bid 1\"",
                        "2026-09-08,-0.50,Refund",
                        "exit 0");
    }

    private static List<String> run(String... args) {
        StringWriter text = new StringWriter();
        int status = Main.run(new PrintWriter(text), new PrintWriter(text), args);
        return (text + "exit " + status).lines().toList();
    }
}
