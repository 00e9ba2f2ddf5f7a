package stromvkg.launcher.read;

import picocli.CommandLine.Command;

/** {@code read}, which only groups its subcommands. */
@Command(
        name = "read",
        description = "Prints prices, quotes, meter data or a bank statement as plain CSV.",
        subcommands = {ReadPricesCommand.class, ReadQuotesCommand.class, ReadMeterCommand.class, ReadBankCommand.class})
public final class ReadCommand {}
