package skyroute.tools.index;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import skyroute.engine.Index;
import skyroute.engine.IndexInfo;
import skyroute.tools.console.ByteSize;
import skyroute.tools.console.Console;
import skyroute.tools.console.ExitStatus;

@Command(name = "verify", description = "Check every byte of an index against its checksums.")
public final class VerifyCommand implements Callable<Integer> {
  @ParentCommand Console console;

  @Parameters(paramLabel = "INDEX", description = "The index file.")
  Path file = Path.of("");

  @Override
  public Integer call() {
    try (Index index = Index.open(file)) {
      index.verify();
      IndexInfo info = index.info();
      console
          .out()
          .printf(
              "%s is intact: %s in %d sections, build id %s%n",
              file, ByteSize.format(info.fileBytes()), info.sectionBytes().size(), info.buildId());
    }
    return ExitStatus.DONE;
  }
}
