package stromvkg.launcher.read;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import stromvkg.formats.bank.BankStatements;
import stromvkg.formats.bank.Camt053Reader;
import stromvkg.formats.document.CsvExport;
import stromvkg.formats.document.DataTable;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.InputFile;
import stromvkg.launcher.console.Terminal;

/** Prints a bank statement's transactions. */
@Command(name = "bank", description = "Prints a bank statement's transactions; debits are negative.")
public final class ReadBankCommand implements Runnable {
    @Mixin
    private final Terminal terminal = new Terminal();

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "camt.053.001.02 or .08, or a ZIP archive of them.")
    private List<Path> files = new ArrayList<>();

    @Override
    public void run() {
        Faults faults = new Faults();
        List<InputFile> inputs = files.stream()
                .flatMap(path -> faults.attempt(() -> InputFile.of(path)).stream())
                .toList();
        Optional<BankStatements> read = faults.attempt(() -> Camt053Reader.read(inputs));
        faults.refuseIfAny();
        BankStatements statements = read.orElseThrow();
        DataTable table = DataTable.of("booking_date", "amount", "reference");
        statements
                .transactions()
                .forEach(
                        row -> table.row(row.bookedOn().toString(), row.amount(), Terminal.printable(row.reference())));
        terminal.warn(statements.warnings());
        new String(CsvExport.plain(table), StandardCharsets.UTF_8).lines().forEach(terminal.out()::println);
    }
}
