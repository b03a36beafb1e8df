// A greedy matcher as a program. Build it with `go build -o greedy greedy.go`, and name it with -a exec:./greedy.
//
// At its deadline, a vertex is matched with the unmatched neighbour whose edge has the highest weight.
// With --tick=10, every waiting vertex also picks a partner every ten seconds.
package main

import (
	"encoding/json"
	"flag"
	"os"
	"sort"
)

type event struct {
	Event      string
	ID         int
	Neighbours [][2]float64 // each a vertex and its weight
}

type answer struct {
	Tick    float64  `json:"tick,omitempty"`
	Matches [][2]int `json:"matches,omitempty"`
}

type edge struct {
	to     int
	weight float64
}

// waiting has the edges of each vertex that is present and unmatched, in its neighbours' order of arrival.
var waiting map[int][]edge

func pair(u int, matches [][2]int) [][2]int {
	best := edge{to: -1}
	for _, each := range waiting[u] {
		if _, isFree := waiting[each.to]; isFree && each.weight > best.weight {
			best = each
		}
	}
	if best.to < 0 {
		return matches
	}
	delete(waiting, u)
	delete(waiting, best.to)
	return append(matches, [2]int{u, best.to})
}

func handle(e event, tick float64) (a answer) {
	switch e.Event {
	case "start":
		waiting, a.Tick = map[int][]edge{}, tick
	case "arrival":
		waiting[e.ID] = nil
		for _, each := range e.Neighbours {
			v, weight := int(each[0]), each[1]
			if edges, isFree := waiting[v]; isFree {
				waiting[v] = append(edges, edge{e.ID, weight})
				waiting[e.ID] = append(waiting[e.ID], edge{v, weight})
			}
		}
	case "tick":
		var earliestFirst []int
		for u := range waiting {
			earliestFirst = append(earliestFirst, u)
		}
		sort.Ints(earliestFirst)
		for _, u := range earliestFirst {
			a.Matches = pair(u, a.Matches)
		}
	case "deadline":
		a.Matches = pair(e.ID, nil)
		delete(waiting, e.ID)
	}
	return a
}

func main() {
	tick := flag.Float64("tick", 0, "the seconds between two rounds of matching")
	flag.Parse()
	// os.Stdout has no buffer, so each answer is sent immediately.
	events, answers := json.NewDecoder(os.Stdin), json.NewEncoder(os.Stdout)
	for {
		var e event
		if events.Decode(&e) != nil || answers.Encode(handle(e, *tick)) != nil {
			return
		}
	}
}
