package stromvkg.launcher;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;
import stromvkg.launcher.console.Arguments;
import stromvkg.launcher.console.Failure;
import stromvkg.launcher.console.Terminal;
import stromvkg.rules.common.Refusal;

/**
 * {@code stromvkg}. The exit status is 0, or 2 for bad input with one message per fault, or 1 for anything else.
 *
 * <p>A command is a picocli {@code Runnable} or {@code Callable<Integer>}. It refuses input by throwing a
 * {@link Refusal}, and prints through a {@link Terminal}.
 */
public final class Main {
    public static final int BAD_INPUT = 2;
    public static final int FAILED = 1;

    /** By name, so that a run loads its own command only, and an offline one nothing of the services. */
    private static final List<Map.Entry<String, String>> COMMANDS = List.of(
            Map.entry("up", "up.UpCommand"),
            Map.entry("clear", "clear.ClearCommand"),
            Map.entry("settle", "settle.SettleCommand"),
            Map.entry("readings", "readings.ReadingsCommand"),
            Map.entry("play", "play.PlayCommand"),
            Map.entry("curtailment", "curtailment.CurtailmentCommand"),
            Map.entry("inertia", "inertia.InertiaCommand"),
            Map.entry("export", "audit.ExportCommand"),
            Map.entry("verify", "audit.VerifyCommand"),
            Map.entry("backup", "maintenance.BackupCommand"),
            Map.entry("restore", "maintenance.RestoreCommand"),
            Map.entry("rebuild", "maintenance.RebuildCommand"),
            Map.entry("backtest", "backtest.BacktestCommand"),
            Map.entry("init", "init.InitCommand"),
            Map.entry("read", "read.ReadCommand"),
            Map.entry("workday", "workday.WorkdayCommand"));

    private Main() {}

    public static void main(String[] args) {
        System.exit(run(utf8(FileDescriptor.out, false), utf8(FileDescriptor.err, true), args));
    }

    /** Runs one command line, and returns its exit status. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        try {
            CommandLine line = commandLine(args).setOut(out).setErr(err);
            if (args.length == 0) {
                line.usage(out);
                return 0;
            }
            return line.execute(args);
        } catch (OutOfMemoryError e) {
            err.println("There is not enough memory for this input. Give Java more, as with JAVA_OPTS=-Xmx4g.");
            return FAILED;
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static CommandLine commandLine(String[] args) {
        CommandSpec root = CommandSpec.create().name("stromvkg");
        root.usageMessage().description("An open platform for Germany's capacity market.");
        CommandLine line = new CommandLine(root);
        boolean named = args.length > 0
                && COMMANDS.stream().anyMatch(command -> command.getKey().equals(args[0]));
        for (Map.Entry<String, String> command : COMMANDS) {
            if (!named || command.getKey().equals(args[0])) {
                line.addSubcommand(command.getKey(), load(command.getValue()));
            }
        }
        addHelpOption(line);
        Arguments.register(line);
        return line.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(100)
                .setParameterExceptionHandler((fault, ignored) -> badArguments(fault))
                .setExecutionExceptionHandler((fault, failed, parsed) -> explain(fault, failed.getErr()));
    }

    private static void addHelpOption(CommandLine line) {
        CommandSpec spec = line.getCommandSpec();
        if (spec.findOption("--help") == null) {
            spec.addOption(CommandLine.Model.OptionSpec.builder("-h", "--help")
                    .usageHelp(true)
                    .description("Shows this help.")
                    .build());
        }
        line.getSubcommands().values().forEach(Main::addHelpOption);
    }

    private static Class<?> load(String name) {
        try {
            return Class.forName(Main.class.getPackageName() + "." + name);
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("The build is incomplete: " + name + " is missing.", e);
        }
    }

    private static int badArguments(ParameterException fault) {
        CommandLine line = fault.getCommandLine();
        line.getErr().println(Terminal.printable(String.valueOf(fault.getMessage())));
        UnmatchedArgumentException.printSuggestions(fault, line.getErr());
        line.getErr().println("See: " + line.getCommandSpec().qualifiedName() + " --help");
        return BAD_INPUT;
    }

    private static int explain(Exception fault, PrintWriter err) {
        if (fault instanceof Refusal refusal) {
            refusal.findings().forEach(finding -> err.println(Terminal.printable(finding.describe())));
            return BAD_INPUT;
        }
        Throwable cause = fault instanceof UncheckedIOException unchecked ? unchecked.getCause() : fault;
        if (cause instanceof Failure) {
            err.println(cause.getMessage());
        } else if (cause instanceof FileSystemException file) {
            err.println(file.getFile() + ": cannot be used ("
                    + Objects.requireNonNullElse(
                            file.getReason(), file.getClass().getSimpleName()) + ").");
        } else {
            fault.printStackTrace(err);
        }
        return FAILED;
    }

    /** Java 17 takes the encoding of System.out from the locale, which would turn § and € into question marks. */
    private static PrintWriter utf8(FileDescriptor stream, boolean flushEachLine) {
        return new PrintWriter(
                new BufferedWriter(
                        new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8), 1 << 16),
                flushEachLine);
    }
}
