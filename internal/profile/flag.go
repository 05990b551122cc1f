package profile

import "strings"

// Flag is a yes or no that may also be unstated.
type Flag string

// The stated flags.
const (
	Yes Flag = "true"
	No  Flag = "false"
)

// FlagOf states a bool.
func FlagOf(yes bool) Flag {
	if yes {
		return Yes
	}
	return No
}

// ParseFlag reads Yes, No, Y, N, true and false in any case.
func ParseFlag(text string) (Flag, bool) {
	switch strings.ToLower(strings.TrimSpace(text)) {
	case "yes", "y", "true":
		return Yes, true
	case "no", "n", "false":
		return No, true
	}
	return "", false
}

// Not returns the opposite. The opposite of unstated is unstated.
func (f Flag) Not() Flag {
	if f == "" {
		return f
	}
	return FlagOf(f == No)
}
