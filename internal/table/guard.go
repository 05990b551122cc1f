package table

import "strings"

// Guard puts an apostrophe before a CSV cell that a spreadsheet would otherwise run as a formula.
func Guard(cell string) string {
	if needsGuard(cell) {
		return "'" + cell
	}
	return cell
}

// Unguard is the exact reverse of Guard.
func Unguard(cell string) string {
	if strings.HasPrefix(cell, "'") && needsGuard(cell) {
		return cell[1:]
	}
	return cell
}

// needsGuard looks past apostrophes, so that a cell which already starts with one is told from a guarded cell.
func needsGuard(cell string) bool {
	cell = strings.TrimLeft(cell, "' \n")
	return cell != "" && strings.IndexByte("=+-@\t\r", cell[0]) >= 0
}
