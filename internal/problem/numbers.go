package problem

import (
	"fmt"
	"strconv"
	"strings"
)

// Grouped writes a count with commas between its thousands.
func Grouped(count int) string {
	if count < 1000 {
		return strconv.Itoa(count)
	}
	return fmt.Sprintf("%s,%03d", Grouped(count/1000), count%1000)
}

// Counted is Plural for counts that may be large: "3,100 records".
func Counted(count int, noun string) string {
	_, plural, _ := strings.Cut(Plural(count, noun), " ")
	return Grouped(count) + " " + plural
}
