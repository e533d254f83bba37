import { showMore, showSurnames } from './browse.ts';
import { byId, watch } from './dom.ts';
import { showName } from './try-name.ts';

watch('name', showName);
watch('filter', showSurnames);
byId('more').addEventListener('click', showMore);
