package profile

import (
	"maps"
	"slices"
)

// ObligationWords lists the words that ParseObligation knows, in lower case and without spaces or hyphens.
func ObligationWords() []string { return slices.Sorted(maps.Keys(obligationWords)) }
