/** The programs behind the benchmark page. The script {@code tools/figures} runs them. */
package skyroute.tools.experiments;
