/**
 * The index file: its envelope, read-only views of the mapping, and writers. It holds no
 * algorithms, and it is internal to Skyroute. Every number in the file is little-endian.
 */
package skyroute.format;
